package org.multimodal.guards;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the order of the packages that docs/architecture.md shows. */
class PackagesTest {
    private static final String ROOT = "org.multimodal.";
    private static final int MAX_FILES = 18;

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.multimodal");

    /** For each parent package, its rows from the bottom. A package may use only those in earlier rows. */
    private static final Map<String, List<String>> ROWS = Map.of(
            "common.internal",
            List.of(
                    "util",
                    "variables fitness",
                    "invariants",
                    "geometry csv",
                    "journal",
                    "calls studies table",
                    "evaluation",
                    "run",
                    "islands population",
                    "zoom",
                    "parts"),
            "auto.internal",
            List.of(
                    "space plan",
                    "strategy",
                    "archive cma de local",
                    "schedule constraints",
                    "annealing bayes fitting linkage model",
                    "noise amounts",
                    "portfolio",
                    "front",
                    "search",
                    "blocking study",
                    "niching"),
            "benchmarks",
            List.of(
                    "problems",
                    "bbob discrete constrained natural costly fits fronts",
                    "measure",
                    "peers papers everyday",
                    "solvers",
                    "commands suites"));

    static Stream<String> parents() {
        return ROWS.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("parents")
    void aPackageUsesOnlyEarlierRows(String parent) {
        List<String> later = new ArrayList<>(packagesOf(parent, ROWS.get(parent)));
        for (String row : ROWS.get(parent)) {
            List<String> packages = packagesOf(parent, List.of(row));
            for (String name : packages) {
                noClasses()
                        .that()
                        .resideInAPackage(name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(later.stream()
                                .filter(other -> !other.equals(name))
                                .toArray(String[]::new))
                        .check(CLASSES);
            }
            later.removeAll(packages);
        }
    }

    @ParameterizedTest
    @MethodSource("parents")
    void everyPackageHasARow(String parent) {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .filteredOn(name -> name.startsWith(ROOT + parent + "."))
                .containsExactlyInAnyOrderElementsOf(packagesOf(parent, ROWS.get(parent)));
    }

    /** Only the entry points of the shared API may call into its internals, and those never call back. */
    @Test
    void theSharedApiLiesJustAboveUtil() {
        String entryPoints = "org.multimodal.common.(Technique|Model|ZoomWindow)(\\$.*)?";
        noClasses()
                .that()
                .resideInAPackage(ROOT + "common")
                .and()
                .haveNameNotMatching(entryPoints)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(ROOT + "common.internal.(?!util|variables).*")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage(ROOT + "common.internal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(ROOT + "common.(Technique|ZoomWindow).*")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage(ROOT + "common.internal.util")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + "common")
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "bipop", "eism", "benchmarks"})
    void internalsNeverCallTheirModulesApi(String module) {

        noClasses()
                .that()
                .resideInAPackage(ROOT + module + ".*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + module)
                .check(CLASSES);
    }

    @Test
    void aPackageIsSmallAndSaysWhatItIsFor() {
        Map<String, List<String>> files = CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(
                        JavaClass::getPackageName, Collectors.mapping(JavaClass::getSimpleName, Collectors.toList())));
        files.forEach((name, classes) ->
                assertThat(classes).as(name).contains("package-info").hasSizeLessThanOrEqualTo(MAX_FILES));
    }

    private static List<String> packagesOf(String parent, List<String> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.split(" ")))
                .map(name -> ROOT + parent + "." + name)
                .toList();
    }
}
