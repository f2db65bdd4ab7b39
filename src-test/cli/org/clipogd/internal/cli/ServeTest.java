package org.clipogd.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.clipogd.internal.cli.Commands.TINY;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.clipogd.RunObserver;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Engines;
import org.clipogd.internal.run.ProgressDisplay;
import org.clipogd.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest {
  private static final String GOOD =
      "{\"id\":\"last\",\"command\":\"analyze\",\"p\":[0.5,0.6],\"z\":[1,false],\"y\":[1,2]}";

  @TempDir Path folder;

  private static List<JsonNode> serve(String... requests) {
    return pipe(String.join("\n", requests), "serve")
        .succeeded()
        .lines()
        .map(Commands::json)
        .toList();
  }

  private static JsonNode steady(JsonNode answer) {
    return ((ObjectNode) answer.deepCopy()).remove(List.of("id", "run"));
  }

  @Test
  void answersAsTheCommandLineDoesAndForgetsEachRequest() {
    List<JsonNode> replies =
        serve(
            "{'id':1,'command':'scale','population':'binary','designs':['etc','clip-smt'],'rounds':[50,2e2],'reps':64,'seed':-9007199254740993,'swap_first':3,'precision':0.2}"
                .replace('\'', '"'),
            "",
            "{'id':2,'command':'scale','rounds':'10..100'}\r".replace('\'', '"'),
            "{'id':[3],'command':'simulate','y1':[0.9,0.7],'y0':[0.1,0.3],'designs':['clip-ogd'],'reps':1000,'normalize':true}"
                .replace('\'', '"'),
            GOOD);
    assertThat(replies)
        .extracting(reply -> reply.get("id").toString())
        .containsExactly("1", "2", "[3]", "\"last\"");
    assertThat(steady(replies.get(0)))
        .isEqualTo(
            steady(
                json(
                    run(
                        "scale --population binary --design etc --design clip-smt --rounds 50,200"
                            + " --reps 64 --seed -9007199254740993 --swap-first 3 --precision 0.2"
                            + " --format json"))));
    assertThat(steady(replies.get(1)))
        .isEqualTo(steady(json(run("scale --rounds 10..100 --format json"))));
    JsonNode piped =
        json(
            pipe(
                "y1,y0\n0.9,0.1\n0.7,0.3",
                "simulate --data - --design clip-ogd --reps 1000 --normalize --format json"));
    assertThat(replies.get(2).get("results")).isEqualTo(piped.get("results"));
    assertThat(replies.get(2).at("/request/data_digest"))
        .isEqualTo(piped.at("/request/data_digest"));
    assertThat(steady(replies.get(3)))
        .isEqualTo(json(pipe("p,z,y\n.5,1,1\n.6,0,2", "analyze - --format json")));
  }

  @Test
  void aResultsRequestRunsAgainUntilItsDataChange() throws IOException {
    Path data = Files.writeString(folder.resolve("@a ${b}.csv"), TINY);
    JsonNode first =
        json(run("simulate --reps 20 --resample --rounds 99 --y1 Y1 --format json --data", data));
    String request = first.get("request").toString();
    assertThat(steady(serve(request).get(0))).isEqualTo(steady(first));
    Files.writeString(data, TINY + "1,1\n");
    assertThat(serve(request).get(0).at("/error/message").asText()).contains("has changed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"id":7,"command":"simulate"                          | not valid JSON
          {"id":7,"command":"simulate"} {}                      | one request on each line
          {"id":7,"command":"simulate","reps":1,"reps":2}       | Duplicate
          {"id":7,"command":"reproduce"}                        | command must be
          {"id":7}                                              | command must be
          {"command":"simulate","repz":5,"id":7}                | Did you mean 'reps'?
          {"id":7,"command":"simulate","help":true}             | Unknown key 'help'
          {"id":7,"command":"simulate","p":[0.5]}               | describes a pilot
          {"id":7,"command":"simulate","reps":"5"}              | reps must be a number
          {"id":7,"command":"simulate","reps":1.5}              | whole number
          {"id":7,"command":"simulate","seed":null}             | seed must be a number
          {"id":7,"command":"simulate","normalize":1}           | true or false
          {"id":7,"command":"simulate","designs":"etc"}         | list
          {"id":7,"command":"simulate","designs":[["etc"]]}     | must be a string
          {"command":"simulate","y1":[1,{"a":[]}],"id":7}       | y1[1] must be a number
          {"id":7,"command":"simulate","y1":[1]}                | y0 is missing
          {"id":7,"command":"simulate","y1":[1e999],"y0":[1]}   | 1e50
          {"id":7,"command":"simulate","data":"-"}              | carries the requests
          {"id":7,"command":"simulate","reps":1e10}             | limit
          {"id":7,"command":"scale","rounds":[1e13]}            | limit
          {"id":7,"command":"analyze","p":[0.5],"z":[2],"y":[1]}| z[0]
          {"id":7,"command":"impute","z":[2],"y":[1],"effect":1}| z[0]
          {"id":7,"command":"impute","z":[1],"y":[],"effect":1} | 0 values
          {"id":7,"command":"impute","effect":1}                | one experiment
          {"id":7,"command":"trace","rounds":1e12}              | fits in memory
          {"id":7,"command":"plan","progress":"yes"}            | true or false
          {"id":7,"command":"simulate","keep":{"a":[1]}}        | Unknown key 'keep'
          {"id":7,"command":"simulate","y1":{"float64":"AAAA"}} | 3 bytes
          {"id":7,"command":"simulate","y1":{"float64":"?"}}    | Base64
          {"id":7,"command":"simulate","y1":{"a":[1]}}          | float64
          """)
  void aBadRequestGetsAnErrorAndTheNextAnAnswer(String request, String message) {
    List<JsonNode> replies = serve(request, GOOD);
    assertThat(replies).hasSize(2);
    assertThat(replies.get(0).get("id").intValue()).isEqualTo(7);
    assertThat(replies.get(0).at("/error/message").asText())
        .contains(message)
        .doesNotContain("--help");
    assertThat(replies.get(1).get("estimate").doubleValue()).isEqualTo(-1.5);
  }

  private static String quoted(String request) {
    return request.replace('\'', '"');
  }

  @Test
  void onlyARequestThatAsksGetsLinesOfProgress() {
    List<JsonNode> lines =
        serve(
            quoted("{'id':1,'command':'simulate','reps':8}"),
            quoted("{'id':2,'command':'simulate','reps':8,'progress':true}"));
    assertThat(lines.get(0).has("results")).isTrue();
    assertThat(lines.subList(1, lines.size() - 1))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              assertThat(line.get("id").intValue()).isEqualTo(2);
              assertThat(keys(line.get("progress"))).containsExactly("fraction", "seconds_left");
            });
    assertThat(steady(lines.get(lines.size() - 1))).isEqualTo(steady(lines.get(0)));
  }

  @Test
  void cancelEndsARunningAndAWaitingRequestAndHasNoReply() throws IOException {
    String endless = "'command':'simulate','rounds':1e12}";
    PipedOutputStream requests = new PipedOutputStream();
    PipedReader replies = new PipedReader();
    Context context =
        new Context(
            new PipedInputStream(requests),
            new PipedWriter(replies),
            new PrintWriter(Writer.nullWriter()),
            ProgressDisplay.Style.LINES,
            Engines.LOCAL,
            RunObserver.NONE);
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> Cli.run(context, "serve"), task -> new Thread(task).start());
    BufferedReader lines = new BufferedReader(replies);
    requests.write(
        quoted("{'id':1,'progress':true," + endless + "\n{'id':'b'," + endless + "\n")
            .getBytes(UTF_8));
    requests.flush();
    assertThat(lines.readLine()).contains("fraction");
    requests.write(
        (quoted(
                    "{'command':'cancel','id':99}\n"
                        + "{'command':'cancel','id':'b'}\n"
                        + "{'command':'cancel','id':1}\n")
                + GOOD)
            .getBytes(UTF_8));
    requests.close();
    assertThat(
            lines.lines().filter(line -> !line.contains("fraction")).limit(3).map(Commands::json))
        .extracting(reply -> reply.get("id").asText(), reply -> reply.at("/error/message").asText())
        .containsExactly(
            tuple("1", "The request was cancelled."),
            tuple("b", "The request was cancelled."),
            tuple("last", ""));
    assertThat(status.join()).isZero();
  }

  @Test
  void traceAndImputeReplyWithTheColumnsOfTheirCsv() {
    List<JsonNode> replies =
        serve(
            quoted(
                "{'command':'trace','population':'grouped','design':'mgate','rounds':20,'seed':'-9007199254740993'}"),
            quoted(
                "{'command':'impute','treatment':[1,0,true],'outcome':[0.1,0.2,0.3],'keep':{'id':[7,8,9]},'method':'resample','copies':2,'shuffle':true}"));
    List<String> files =
        List.of(
            run("trace --population grouped --design mgate --rounds 20 --seed -9007199254740993")
                .succeeded(),
            pipe(
                    "z,y,id\n1,.1,7\n0,.2,8\n1,.3,9",
                    "impute - --keep id --method resample --copies 2 --shuffle")
                .succeeded());
    assertThat(keys(replies.get(0)))
        .containsExactly("id", "format", "round", "p", "z", "y", "groups", "warnings", "messages");
    for (int i = 0; i < 2; i++) {
      JsonNode reply = replies.get(i);
      Checkout.columns(files.get(i))
          .forEach(
              (name, values) -> {
                JsonNode column = name.equals("id") ? reply.at("/keep/id") : reply.findValue(name);
                assertThat(column.valueStream().mapToDouble(JsonNode::doubleValue).toArray())
                    .isEqualTo(values);
              });
    }
  }

  @Test
  void aPackedColumnIsTheListedOne() {
    byte[] bytes =
        ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN).putDouble(1).putDouble(2).array();
    String packed =
        GOOD.replace(
            "[1,2]", "{\"float64\":\"" + Base64.getEncoder().encodeToString(bytes) + "\"}");
    assertThat(serve(packed)).isEqualTo(serve(GOOD));
  }

  @Test
  void requestsPastTheLimitsAreSkipped() {
    InputStream spaces =
        new InputStream() {
          private long left = 257L << 20;

          @Override
          public int read() {
            return left-- > 0 ? ' ' : -1;
          }
        };
    InputStream rest =
        new ByteArrayInputStream(
            ("{}\n{\"id\":" + "[".repeat(40) + "\n[]\n" + GOOD).getBytes(UTF_8));
    assertThat(pipe(new SequenceInputStream(spaces, rest), "serve").succeeded())
        .hasLineCount(4)
        .containsSubsequence("256 MiB", "nesting of 32", "JSON object", "\"estimate\"");
  }

  @Property(seed = "1", tries = 200)
  void noBytesEndTheWorker(
      @ForAll @Size(max = 40) byte[] noise, @ForAll @IntRange(max = 60) int keep)
      throws IOException {
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    input.write(GOOD.substring(0, keep).getBytes(UTF_8));
    input.write(noise);
    input.write(("\n" + GOOD).getBytes(UTF_8));
    String replies = pipe(new ByteArrayInputStream(input.toByteArray()), "serve").succeeded();
    assertThat(replies).doesNotContain("Internal error").contains("\"estimate\":-1.5");
  }
}
