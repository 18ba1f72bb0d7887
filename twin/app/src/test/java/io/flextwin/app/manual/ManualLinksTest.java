package io.flextwin.app.manual;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.testing.Launched;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows every link in the manual, and every mention of one of its pages in the sources. */
class ManualLinksTest {
    private static final Path README = Launched.PROJECT.resolve("README.md");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
    private static final Pattern MENTION = Pattern.compile("(?<![\\w/])(docs/[\\w/-]+\\.md(?:#[\\w-]+)?)");
    private static final List<String> SOURCES =
            List.of(".ci", "dashboards", "deploy", "flextwin", "pom.xml", "producers", "schemas", "twin");
    private static final Set<String> NOT_OURS = Set.of("target", "node_modules");

    static List<Path> pages() throws IOException {
        List<Path> pages = filesUnder("docs");
        pages.removeIf(file -> !file.toString().endsWith(".md"));
        pages.add(README);
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (String link : find(LINK, prose(page))) {
            follow(page, page.getParent(), link);
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<Path> listed = find(LINK, prose(README)).stream()
                .map(link -> README.resolveSibling(link.replaceFirst("#.*", "")))
                .toList();

        assertThat(pages())
                .filteredOn(page -> !page.equals(README))
                .isNotEmpty()
                .isSubsetOf(listed);
    }

    @Test
    void everyPageThatASourceNamesExists() throws IOException {
        int mentions = 0;
        for (String folder : SOURCES) {
            for (Path source : filesUnder(folder)) {
                // Some are binary, and this encoding takes any bytes.
                for (String mention : find(MENTION, Files.readString(source, ISO_8859_1))) {
                    follow(source, Launched.PROJECT, mention);
                    mentions++;
                }
            }
        }

        assertThat(mentions).isPositive();
    }

    private static void follow(Path from, Path base, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? from : base.resolve(parts[0]);
        assertThat(target).as("%s in %s", link, from).exists();
        if (parts.length == 2) {
            assertThat(find(HEADING, prose(target)))
                    .map(ManualLinksTest::anchor)
                    .as("%s in %s", link, from)
                    .contains(parts[1]);
        }
    }

    /** As GitHub makes it. */
    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static List<Path> filesUnder(String folder) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(Launched.PROJECT.resolve(folder), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return NOT_OURS.contains(directory.getFileName().toString())
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                files.add(file);
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }
}
