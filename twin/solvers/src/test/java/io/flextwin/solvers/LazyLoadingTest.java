package io.flextwin.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.protection.Designer;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LazyLoadingTest {
    @Test
    void plannersAndMethodsAreFoundAndCreatedWithoutOrToolsOnTheClassPath() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains("ortools")) {
                urls.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader bare = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> bare.loadClass("com.google.ortools.Loader"))
                    .isInstanceOf(ClassNotFoundException.class);
            assertThat(bare.loadClass(Creator.class.getName())
                            .getMethod("createAll")
                            .invoke(null))
                    .isEqualTo(8);
        }
    }

    public static final class Creator {
        private Creator() {}

        public static int createAll() {
            NetworkSpec spec =
                    NetworkSpec.of(new Topology("pair", List.of("a", "b"), List.of(new Link("a", "b", 1))), 8);
            Stream<Planner> planners = Planner.PROVIDERS.names().stream()
                    .map(Planner.PROVIDERS::get)
                    .filter(Planner.Provider::isExact)
                    .map(provider -> provider.create(PluginContext.of(Policy.of("ksp-ff", Policy.NO_DEFRAG), spec)));
            Stream<Designer> methods = Stream.of("milp", "two-step")
                    .map(name -> Designer.PROVIDERS.get(name).create(new Parameters(Map.of())));
            return Stream.concat(planners, methods).toList().size();
        }
    }
}
