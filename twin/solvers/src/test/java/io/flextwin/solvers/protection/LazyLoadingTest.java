package io.flextwin.solvers.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.plugin.Parameters;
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
    void methodsAreFoundAndCreatedWithoutOrToolsOnTheClassPath() throws Exception {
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
                            .getMethod("methods")
                            .invoke(null))
                    .isEqualTo(2);
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    public static final class Creator {
        private Creator() {}

        public static int methods() {
            return Stream.of("milp", "two-step")
                    .map(Designer.PROVIDERS::get)
                    .map(provider -> provider.create(new Parameters(Map.of())))
                    .toList()
                    .size();
        }
    }
}
