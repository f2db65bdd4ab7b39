package org.clipogd.internal.table.column;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clipogd.Message;

/**
 * Typed columns by their roles: the one form in which data come in. No row has been judged yet.
 *
 * @param warnings what a file's reader dropped, which belongs with the results
 * @param notes how a file was understood, where that was not plain
 */
public record Table(
    Map<Role, List<Column>> columns,
    int rows,
    RowOrigin origin,
    List<Message> warnings,
    List<Message> notes) {
  /** The columns of a role, in the order asked. */
  public List<Column> all(Role role) {
    return columns.getOrDefault(role, List.of());
  }

  /** The column of a role, if it has one. */
  public Optional<Column> find(Role role) {
    return all(role).stream().findFirst();
  }

  /** The column of a role that it must have. */
  public Column get(Role role) {
    return all(role).get(0);
  }

  /** Returns this table with the columns of further roles. */
  public Table with(Map<Role, List<Column>> more) {
    Map<Role, List<Column>> all = new EnumMap<>(columns);
    all.putAll(more);
    return new Table(all, rows, origin, warnings, notes);
  }
}
