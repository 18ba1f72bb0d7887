package io.flextwin.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.check.DesignCheck;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CheckerIndependenceTest {
    private static final String CHECKER = DesignCheck.class.getPackageName();
    private static final Set<String> ROUTE_VALUES = Set.of("nodes", "fibres", "fibre", "hops", "source", "destination");
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.flextwin.core");

    @Test
    void theCheckerReadsValuesAndCallsNoOtherCodeOfTheProject() {
        assertThat(CORE.stream()
                        .filter(type -> type.getPackageName().equals(CHECKER))
                        .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream()))
                .isNotEmpty()
                .allMatch(CheckerIndependenceTest::isAllowed);
    }

    @Test
    void theHeuristicBorrowsNothingFromTheChecker() {
        noClasses()
                .that()
                .resideInAPackage("io.flextwin.core.protection.design..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(CHECKER)
                .check(CORE);
    }

    private static boolean isAllowed(JavaCodeUnitAccess<?> access) {
        String home = access.getTargetOwner().getPackageName();
        if (home.equals(CHECKER) || home.startsWith("java.")) {
            return true;
        }
        Class<?> owner = access.getTargetOwner().reflect();
        if (owner == Route.class) {
            return ROUTE_VALUES.contains(access.getName());
        }
        return owner == DesignProblem.Demand.class
                || (owner.isRecord()
                        && Arrays.stream(owner.getRecordComponents())
                                .anyMatch(component -> component.getName().equals(access.getName())));
    }
}
