package io.flextwin.solvers.mwd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.defrag.Planner;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LazyLoadingTest {
    @Test
    void plannersAreFoundAndCreatedWithoutOrToolsOnTheClassPath() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains("ortools")) {
                urls.add(Path.of(entry).toUri().toURL());
            }
        }
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader bare = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            thread.setContextClassLoader(bare);

            assertThatThrownBy(() -> bare.loadClass("com.google.ortools.Loader"))
                    .isInstanceOf(ClassNotFoundException.class);
            assertThat(bare.loadClass(Creator.class.getName())
                            .getMethod("exactPlanners")
                            .invoke(null))
                    .isEqualTo(5);
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    public static final class Creator {
        private Creator() {}

        public static int exactPlanners() {
            return Stream.of("mi-mwd", "dmi-mwd", "omi-mwd", "domi-mwd", "twice-mwd")
                    .map(Planner.PROVIDERS::get)
                    .filter(Planner.Provider::isExact)
                    .map(provider -> provider.create(Cases.setting(Cases.TRIANGLE, 8, "1")))
                    .toList()
                    .size();
        }
    }
}
