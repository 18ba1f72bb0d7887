package io.flextwin.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.flextwin.app.testing.Launched;
import io.flextwin.core.Internal;
import io.flextwin.core.spectrum.Placement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.flextwin");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            core      | org.jgrapht
            devices   | io.flextwin.core
            solvers   | io.flextwin.core com.google.ortools com.google.protobuf org.jgrapht
            formats   | io.flextwin.core org.apache.commons.csv com.fasterxml.jackson javax.xml
            schemas   | io.flextwin.core io.flextwin.avro org.apache.avro org.apache.kafka.clients org.apache.kafka.common com.fasterxml.jackson org.slf4j
            producers | io.flextwin.core io.flextwin.formats io.flextwin.schemas org.apache.kafka.clients org.apache.kafka.common
            streams   | io.flextwin.core io.flextwin.devices io.flextwin.schemas io.flextwin.avro org.apache.avro org.apache.kafka org.rocksdb io.micrometer org.slf4j
            """)
    void aModuleUsesOnlyWhatItMay(String module, String allowed) {
        String[] packages = Stream.concat(
                        Stream.of("java", "org.jspecify", "io.flextwin." + module),
                        Arrays.stream(allowed.split(" ", -1)))
                .map(name -> name + "..")
                .toArray(String[]::new);

        classes()
                .that()
                .resideInAPackage("io.flextwin." + module + "..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(packages))
                .check(MAIN);
    }

    @Test
    void theEngineAndTheDevicesHaveNoClockNoRandomnessAndNoIo() {
        noClasses()
                .that()
                .resideInAnyPackage("io.flextwin.core..", "io.flextwin.devices..")
                .should()
                .accessTargetWhere(target(
                                owner(
                                        nameMatching(
                                                "java\\.(io|nio(?!\\.charset)|net|time|security|util\\.concurrent|util\\.random)\\..*|java\\.util\\.(Random|SplittableRandom|UUID|Date)|java\\.lang\\.(System|Thread)")))
                        .and(not(target(name("arraycopy")))))
                .orShould()
                .callMethod(Math.class, "random")
                .check(MAIN);
    }

    @Test
    void theDevicesShareNoOccupancyCodeWithTheTwin() {
        noClasses()
                .that()
                .resideInAPackage("io.flextwin.devices..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "io\\.flextwin\\.core\\.((state|engine|rsa|defrag)\\..*|spectrum\\.Spectrum.*|migration\\.Rehearsal)")
                .orShould()
                .callMethod(Placement.class, "overlaps", Placement.class)
                .check(MAIN);
    }

    @Test
    void applyingAFactRunsNoAlgorithm() {
        noClasses()
                .that()
                .resideInAPackage("io.flextwin.core.state..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "io\\.flextwin\\.core\\.((engine|defrag|plugin)\\..*|rsa\\.Rsa.*|rsa\\.CandidateRoutes|migration\\.Sequencer)")
                .check(MAIN);
    }

    @Test
    void thePackagesOfTheAppAndOfTheStreamsHaveNoCycles() {
        slices().matching("io.flextwin.[app|streams].(*)..")
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @Test
    void noGroupOfCommandsUsesAnother() {
        slices().matching("io.flextwin.app.cli.(*)")
                .that(describe(
                        "hold commands", slice -> slice.stream().anyMatch(type -> type.isAnnotatedWith(Command.class))))
                .should()
                .notDependOnEachOther()
                .check(MAIN);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream().filter(type -> !type.getPackageName().equals("io.flextwin.avro")))
                .isNotEmpty()
                .allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    @Test
    void everyPackageIsEitherListedAsPublicOrMarkedInternal() throws IOException {
        String manual = Files.readString(Launched.PROJECT.resolve("docs/extending.md"));

        assertThat(MAIN.stream().map(type -> type.getPackage()).distinct())
                .isNotEmpty()
                .allMatch(each -> each.isAnnotatedWith(Internal.class) != manual.contains("`" + each.getName() + "`"));
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        assertThat(MAIN.stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
                .isNotEmpty()
                .filteredOn(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.isAnnotatedWith(Internal.class)
                || type.getPackage().isAnnotatedWith(Internal.class)
                || type.getEnclosingClass().filter(ArchitectureTest::isInternal).isPresent();
    }
}
