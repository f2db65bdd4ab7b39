package org.clipogd.internal.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.output.Listing;
import org.clipogd.internal.run.Context;

/** A command that makes a {@link Listing}, which it can print as CSV or give to {@code serve}. */
abstract class ListingCommand extends Action implements Servable {
  /** Prepares the listing, and has it used while all that it needs is open. */
  abstract void list(Context context, Inline inline, Consumer<Listing> user);

  @Override
  public final void run(Context context) {
    list(
        context,
        Inline.NONE,
        listing -> {
          context.warn(listing.warnings());
          listing.writeCsv(context.out());
        });
  }

  @Override
  public final Map<String, Object> reply(Context context, Inline inline) {
    Map<String, Object> reply = new LinkedHashMap<>();
    list(context, inline, listing -> reply.putAll(listing.json(context::checkCancelled)));
    return reply;
  }
}
