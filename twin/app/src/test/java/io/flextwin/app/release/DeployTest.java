package io.flextwin.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.flextwin.app.testing.Compose;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Parsed;
import io.flextwin.app.testing.Program;
import io.flextwin.app.testing.Tools;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the deployment's files without starting a container. Their commands are parsed, and never run. */
class DeployTest {
    private static final Path DEPLOY = Launched.PROJECT.resolve("deploy");
    private static final Path KUBERNETES = DEPLOY.resolve("kubernetes");
    private static final String TOKEN = "0123456789abcdef";
    private static final Map<String, Class<? extends HasMetadata>> KINDS = Map.of(
            "apps/v1 StatefulSet", StatefulSet.class,
            "apps/v1 Deployment", Deployment.class,
            "v1 Service", Service.class,
            "policy/v1 PodDisruptionBudget", PodDisruptionBudget.class);

    /** Refuses the unknown fields that the model would otherwise keep aside. */
    private static final ObjectMapper STRICT = new YAMLMapper()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            });

    @Test
    void composeTakesTheFileAndEachOfItsFlextwinsParses() throws Exception {
        JsonNode services = STRICT.readTree(Program.output(
                        DEPLOY,
                        Map.of("FLEXTWIN_TOKEN", TOKEN),
                        Tools.require("docker-compose"),
                        "-f",
                        Compose.FILE,
                        "config"))
                .required("services");
        Map<String, Parsed> commands = new HashMap<>();
        for (JsonNode service : services) {
            Map<String, Path> mounts = mounts(service);
            assertThat(mounts.values()).allSatisfy(source -> assertThat(source).exists());
            if (service.get("image").asText().startsWith("flextwin:")) {
                Map<String, String> environment = imageEnvironment();
                service.get("environment")
                        .properties()
                        .forEach(one ->
                                environment.put(one.getKey(), one.getValue().asText()));
                environment.compute(
                        "FLEXTWIN_CONFIG", (name, inside) -> mounts.get(inside).toString());
                Parsed parsed = parse(
                        environment,
                        service.get("command")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList());
                commands.put(parsed.command().name(), parsed);
            }
        }

        assertThat(commands).containsOnlyKeys("serve", "devices", "produce");
        assertThat(commands.values())
                .allSatisfy(command ->
                        assertThat(command.value("bootstrap-servers")).isEqualTo("kafka:9092"));
        assertThat(List.of("host", "token")).map(commands.get("serve")::value).containsExactly("0.0.0.0", TOKEN);
        assertThat(commands.get("devices").value("speed"))
                .isEqualTo(commands.get("produce").value("speed"));
        assertThat(mounts(services.get("grafana")))
                .containsKey(STRICT.readTree(Launched.PROJECT
                                .resolve("dashboards/grafana/provisioning/dashboards/flextwin.yaml")
                                .toFile())
                        .at("/providers/0/options/path")
                        .asText());
    }

    @Test
    void imagesArePinnedOursHasTheProjectsVersionAndPortsStayOnLoopback() throws IOException {
        String version = found(Launched.PROJECT.resolve("pom.xml"), "<version>(.*)</version>")
                .get(0);
        List<String> images = new ArrayList<>(found(DEPLOY.resolve("Dockerfile"), "^FROM (\\S+)"));
        images.addAll(found(Compose.FILE, "^ +image: (\\S+)"));
        pods().forEach(pod -> images.add(container(pod).getImage()));

        assertThat(images).allMatch(image -> image.matches("[\\w/-]+:v?\\d+\\.\\d+\\.\\d+.*"));
        assertThat(images).filteredOn(image -> image.startsWith("flextwin:")).containsOnly("flextwin:" + version);
        assertThat(Compose.services().findValues("ports").stream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
    }

    @Test
    void theManifestsFitTheKubernetesModelAndEachOfTheirFlextwinsParses() throws IOException {
        Map<String, Parsed> commands = new HashMap<>();
        for (PodTemplateSpec pod : pods()) {
            Container container = container(pod);
            Map<String, String> environment = imageEnvironment();
            environment.put("FLEXTWIN_TOKEN", TOKEN);
            container
                    .getEnv()
                    .forEach(variable -> environment.put(
                            variable.getName(),
                            variable.getValue() == null
                                    ? "flextwin-2"
                                    : Pattern.compile("\\$\\((\\w+)\\)")
                                            .matcher(variable.getValue())
                                            .replaceAll(name -> environment.get(name.group(1)))));
            String mounted = container.getVolumeMounts().get(0).getMountPath();
            environment.compute("FLEXTWIN_CONFIG", (name, inside) -> inside.replace(mounted, KUBERNETES.toString()));
            commands.put(container.getName(), parse(environment, container.getArgs()));

            assertThat(found(DEPLOY.resolve("Dockerfile"), "^USER (\\d+)"))
                    .containsExactly(
                            pod.getSpec().getSecurityContext().getRunAsUser().toString())
                    .doesNotContain("0");
        }

        assertThat(commands).containsOnlyKeys("twin", "solver", "devices");
        StatefulSet twins = manifests(StatefulSet.class).findFirst().orElseThrow();
        String peers = twins.getSpec().getServiceName();
        assertThat(commands.get("twin").value("advertise"))
                .isEqualTo(URI.create("http://flextwin-2." + peers + ":"
                        + commands.get("twin").value("port")));
        assertThat(manifests(Service.class))
                .allMatch(service -> service.getSpec()
                        .getSelector()
                        .equals(twins.getSpec().getTemplate().getMetadata().getLabels()))
                .anyMatch(service -> service.getMetadata().getName().equals(peers)
                        && "None".equals(service.getSpec().getClusterIP()));
    }

    private static Parsed parse(Map<String, String> environment, List<String> arguments) {
        Parsed parsed = Parsed.of(environment, arguments);
        assertThat(parsed.warnings()).isEmpty();
        return parsed;
    }

    private static Map<String, String> imageEnvironment() throws IOException {
        Map<String, String> environment = new HashMap<>();
        for (String line : found(DEPLOY.resolve("Dockerfile"), "^ENV (.*)")) {
            environment.put(line.split("=", 2)[0], line.split("=", 2)[1]);
        }
        return environment;
    }

    /** The host's files, by their paths in the container. */
    private static Map<String, Path> mounts(JsonNode service) {
        Map<String, Path> mounts = new HashMap<>();
        for (JsonNode volume : service.path("volumes")) {
            // The first Compose prints a text, and later ones an object.
            String[] parts = volume.isTextual()
                    ? volume.asText().split(":", -1)
                    : new String[] {
                        volume.get("source").asText(), volume.get("target").asText()
                    };
            if (parts[0].startsWith("/")) {
                mounts.put(parts[1], Path.of(parts[0]));
            }
        }
        return mounts;
    }

    private static <T> Stream<T> manifests(Class<T> kind) throws IOException {
        List<HasMetadata> manifests = new ArrayList<>();
        for (JsonNode file : STRICT.readTree(
                        KUBERNETES.resolve("kustomization.yaml").toFile())
                .required("resources")) {
            for (String text :
                    Files.readString(KUBERNETES.resolve(file.asText())).split("(?m)^---$", -1)) {
                JsonNode tree = STRICT.readTree(text);
                manifests.add(STRICT.treeToValue(
                        tree,
                        KINDS.get(tree.get("apiVersion").asText() + " "
                                + tree.get("kind").asText())));
            }
        }
        return manifests.stream().filter(kind::isInstance).map(kind::cast);
    }

    private static List<PodTemplateSpec> pods() throws IOException {
        return Stream.concat(
                        manifests(StatefulSet.class).map(set -> set.getSpec().getTemplate()),
                        manifests(Deployment.class)
                                .map(deployment -> deployment.getSpec().getTemplate()))
                .toList();
    }

    private static Container container(PodTemplateSpec pod) {
        return pod.getSpec().getContainers().get(0);
    }

    private static List<String> found(Path file, String regex) throws IOException {
        return Pattern.compile(regex, Pattern.MULTILINE)
                .matcher(Files.readString(file))
                .results()
                .map((MatchResult match) -> match.group(1))
                .toList();
    }
}
