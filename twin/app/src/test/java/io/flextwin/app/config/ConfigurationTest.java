package io.flextwin.app.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.cli.Flextwin;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Parsed;
import io.flextwin.app.testing.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ConfigurationTest {
    private static final Map<String, String> NONE = Map.of();

    @TempDir
    Path folder;

    @Test
    void aSectionBeatsTheTopAVariableBeatsBothAndAFlagBeatsAll() throws IOException {
        String config =
                config("{slots: 1, k: 1, port: 1, partitions: 1, commands: {serve: {k: 2, port: 2, partitions: 2}}}");

        Parsed serve =
                Parsed.of(Map.of("FLEXTWIN_PORT", "3", "FLEXTWIN_PARTITIONS", "3"), "serve --partitions 4" + config);

        assertThat(List.of("slots", "k", "port", "partitions"))
                .map(serve::value)
                .containsExactly(1, 2, 3, 4);
        assertThat(serve.value("topology")).isNull();
        assertThat(Parsed.of(NONE, "produce" + config).value("k")).isEqualTo(1);
    }

    @Test
    void aRunFromAFileEqualsTheRunFromFlags() throws IOException {
        String config = config("""
                topology: nsfnet
                load: 900
                requests: 1500
                widths: [3, 4, 16]
                duplex: true
                reserve-on: [[1, 2, 0-99], [2, 4, 0-9]]
                set: {interval: 2}
                defrag: df-ft-fr
                json: true
                port: 9
                """);
        String flags = "--topology nsfnet --load 900 --requests 1500 --widths 3,4,16 --duplex --reserve-on 1 2 0-99"
                + " --reserve-on 2 4 0-9 --set interval=2 --defrag df-ft-fr";

        for (String arguments : List.of("simulate" + config, config.strip() + " simulate")) {
            assertThat(Invocation.of(arguments).json().get("bbp").asDouble())
                    .isPositive()
                    .isEqualTo(Invocation.simulate(flags).get("bbp").asDouble());
        }
    }

    @Test
    void theManualsFilesServeEveryService() throws IOException {
        List<String> files = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("../../docs/configuration.md")))
                .results()
                .map(block -> block.group(1))
                .toList();

        assertThat(files).isNotEmpty();
        for (String file : files) {
            for (String command : List.of("serve", "devices", "solver", "produce")) {
                assertThat(Parsed.of(NONE, command + config(file)).value("bootstrap-servers"))
                        .asString()
                        .startsWith("kafka");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"solver", "verify", "inspect"})
    void aClientLooksForTheEmbeddedBrokerWhereServeIsToldToPutIt(String command) throws IOException {
        int port = Ports.free();
        String config = config("""
                kafka: {default.api.timeout.ms: 100, request.timeout.ms: 100}
                commands: {serve: {broker-port: %d, registry-port: %d}}
                """.formatted(port, Ports.free()));

        assertThat(Invocation.of(command + config).err()).contains("no Kafka answers at 127.0.0.1:" + port);
    }

    static List<String> commands() {
        return List.copyOf(Flextwin.commandLine().getSubcommands().keySet());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyOptionTakesFromTheFileAndTheEnvironmentWhatItTakesFromItsFlag(String name) throws IOException {
        CommandSpec command =
                Flextwin.commandLine(NONE, name).getSubcommands().get(name).getCommandSpec();
        List<String> bare = new ArrayList<>(List.of(name));
        command.positionalParameters()
                .forEach(one -> bare.addAll(Collections.nCopies(one.arity().min(), sample(one))));
        List<String> flags = new ArrayList<>(bare);
        StringBuilder yaml = new StringBuilder();
        Map<String, String> environment = new HashMap<>();
        Options.of(command).forEach((key, option) -> {
            String variable = "FLEXTWIN_" + key.toUpperCase(Locale.ROOT).replace('-', '_');
            flags.add(option.longestName());
            if (Options.takesKeys(option)) {
                flags.add("retries=7");
                yaml.append(key + ": {retries: 7}\n");
                environment.put(variable + "_RETRIES", "7");
            } else {
                flags.addAll(Collections.nCopies(option.arity().min(), sample(option)));
                List<String> values =
                        Collections.nCopies(Math.max(1, option.arity().min()), sample(option));
                yaml.append(key + ": " + values + "\n");
                environment.put(variable, String.join(",", values));
            }
        });

        Parsed expected = Parsed.of(NONE, flags);
        Parsed byFile = Parsed.of(NONE, String.join(" ", bare) + config(yaml.toString()));
        Parsed byVariables = Parsed.of(environment, bare);

        assertThat(byVariables.warnings()).isEmpty();
        for (String option : Options.of(command).keySet()) {
            assertThat(byFile.value(option)).as(option).isNotNull().isEqualTo(expected.value(option));
            assertThat(byVariables.value(option)).as(option).isEqualTo(expected.value(option));
        }
    }

    private static String sample(ArgSpec argument) {
        Class<?> type = argument.auxiliaryTypes()[0];
        if (type.isEnum()) {
            return type.getEnumConstants()[0].toString().toLowerCase(Locale.ROOT);
        }
        return argument instanceof OptionSpec option && option.typeInfo().isBoolean() ? "true" : "7";
    }

    @Test
    void aSwitchThatIsOnInTheFileStaysOnWithItsFlagAndCanBeTurnedOff() throws IOException {
        String config = config("{duplex: true, advisory: true, reroute: false}");

        Parsed repeated = Parsed.of(NONE, "serve --duplex --advisory --no-reroute" + config);
        Parsed reversed = Parsed.of(NONE, "serve --duplex=false --no-advisory --reroute" + config);

        assertThat(List.of("duplex", "advisory", "reroute"))
                .map(repeated::value)
                .containsExactly(true, true, false);
        assertThat(List.of("duplex", "advisory", "reroute"))
                .map(reversed::value)
                .containsExactly(false, false, true);
        assertThat(Parsed.of(Map.of("FLEXTWIN_DUPLEX", "false"), "serve" + config)
                        .value("duplex"))
                .isEqualTo(false);
    }

    @Test
    void keysAddUpAndAListIsReplaced() throws IOException {
        String config = config("{kafka: {linger.ms: 1, retries: 1, client.rack: a}, pin: [a, b], set: {ratio: 0.5}}");

        Parsed serve = Parsed.of(
                Map.of(
                        "FLEXTWIN_KAFKA_LINGER_MS",
                        "2",
                        "FLEXTWIN_KAFKA_RETRIES",
                        "2",
                        "FLEXTWIN_SET_SECOND_RSA",
                        "fma"),
                "serve --kafka retries=3 --pin c" + config);

        assertThat(serve.value("kafka")).isEqualTo(Map.of("client.rack", "a", "linger.ms", "2", "retries", "3"));
        assertThat(serve.value("set")).isEqualTo(Map.of("ratio", "0.5", "second-rsa", "fma"));
        assertThat(serve.value("pin")).isEqualTo(List.of("c"));
    }

    @ParameterizedTest
    @CsvSource({"no", "010", "1e3", "a$$b", "${HOME}", "$${x}", "a$", "-x", "a b", "@file"})
    void aValueStaysAsItWasWritten(String text) throws IOException {
        String config = config("network: '" + text + "'\npin: ['" + text + "']");

        assertThat(Parsed.of(NONE, "serve" + config).value("network")).isEqualTo(text);
        assertThat(Parsed.of(NONE, "serve" + config).value("pin")).isEqualTo(List.of(text));
        assertThat(Parsed.of(Map.of("FLEXTWIN_NETWORK", text), "serve").value("network"))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            k: 1;partitons: 2                   | 2: unknown key 'partitons' (did you mean 'partitions'?
            commands:;  serv: {}                | 2: unknown command 'serv'
            commands:;  devices:;    port: 1    | 3: unknown key of devices 'port'
            serve:;  port: 1                    | 1: the options of 'serve' go under 'commands:'
            devices:;  speed: 1                 | 1: the options of 'devices' go under 'commands:'
            k: 1;k: 2                           | 2: 'k' is given twice
            k: 1;slots: many                    | 2: Invalid value for option '--slots'
            k: 1;advisory: perhaps              | 2: Invalid value for option '--advisory'
            link-slots: [1, 2]                  | 1: link-slots takes 3 values at a time
            kafka: none                         | 1: 'kafka' holds lines of 'key: value'
            kafka:;  ssl: {a: b}                | 2: a plain value belongs here
            kafka:;  linger.mss: 1              | 2: unknown Kafka setting 'linger.mss'
            kafka:;  linger.ms: soon            | 2: Invalid value soon
            kafka:;  producer.acks: 0           | 2: flextwin sets the Kafka setting 'producer.acks' itself
            kafka:;  sasl.jaas.config: hunter2  | 2: sasl.jaas.config must name one login module
            k: 1;network: *hunter2              | 2: not valid YAML
            k: 1;network: !hunter2              | 2: put a value that starts with ! in quotes
            k: 1;network: hunter2: x            | 2: not valid YAML
            - k                                 | 1: the file holds lines of 'key: value'
            """)
    void aMistakeNamesItsLineAndQuotesNoSecret(String lines, String message) throws IOException {
        Invocation run = Invocation.of(nowhere(), "produce" + config(lines.replace(';', '\n')));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("flextwin.yaml:" + message).doesNotContain("hunter2", "Exception");
    }

    @Test
    void aMissingFileIsAnErrorExceptForHelpAndAnEmptyOneIsNot() throws IOException {
        Map<String, String> missing =
                Map.of("FLEXTWIN_CONFIG", folder.resolve("none.yaml").toString());

        assertThat(Invocation.of(missing, "simulate").err()).contains("there is no config file");
        assertThat(Invocation.of(missing, "simulate --help").exitCode()).isZero();
        assertThat(Parsed.of(missing, "serve" + config("# nothing yet")).value("k"))
                .isNull();
    }

    @Test
    void anUnknownVariableIsAWarningAndThoseOfKubernetesAreNotEvenThat() {
        Parsed serve = Parsed.of(
                Map.of(
                        "FLEXTWIN_PORT", "tcp://10.0.0.1:8080",
                        "FLEXTWIN_PORT_8080_TCP_ADDR", "10.0.0.1",
                        "FLEXTWIN_SERVICE_HOST", "10.0.0.1",
                        "FLEXTWIN_KAFKA_SERVICE_PORT_CLIENTS", "9092",
                        "FLEXTWIN_KAFKA_PORT", "tcp://10.0.0.2:9092",
                        "FLEXTWIN_LOAD", "400",
                        "FLEXTWIN_SLOTS", "",
                        "FLEXTWIN_PARTITONS", "2"),
                "serve");

        assertThat(serve.value("port")).isEqualTo(8080);
        assertThat(serve.value("kafka")).isEqualTo(NONE);
        assertThat(serve.warnings()).singleElement().asString().startsWith("unknown variable 'FLEXTWIN_PARTITONS'");
        assertThat(Invocation.of(Map.of("FLEXTWIN_K", "few"), "simulate").err())
                .startsWith("flextwin: FLEXTWIN_K: Invalid value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --kafak ssl.key.password=hunter2                                | Unknown option: '--kafak'
            --kafak=ssl.key.password=hunter2                                | Unknown option: '--kafak'
            --kafka hunter2                                                 | --kafka takes KEY=VALUE
            --kafka ssl.key.pasword=hunter2                                 | unknown Kafka setting
            --kafka sasl.jaas.config=Module required password=hunter2       | from 'required' on
            --schema-registry ftp://me:hunter2@                             | is a URL such as
            --schema-registry http://me:hunter2%@                           | is a URL such as
            """)
    void aMistakeInTheFlagsQuotesNoSecret(String flags, String message) {
        Invocation run = Invocation.of(nowhere(), "solver " + flags);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("hunter2");
    }

    /** Keeps a command that wrongly goes on away from any real twin. */
    private static Map<String, String> nowhere() {
        String address = "127.0.0.1:" + Ports.free();
        return Map.of("FLEXTWIN_BOOTSTRAP_SERVERS", address, "FLEXTWIN_SCHEMA_REGISTRY", "http://" + address);
    }

    private String config(String yaml) throws IOException {
        return " --config " + Files.writeString(folder.resolve("flextwin.yaml"), yaml);
    }
}
