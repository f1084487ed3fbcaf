package org.linklab.it;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The directions of dependency, held on the jars that are shipped. */
class ArchitectureIT {
    private static final JavaClasses FRAMEWORK = read(jars("lib"));
    private static final DescribedPredicate<JavaClass> JDK_OR_API = resideInAnyPackage(
            "",
            "java..",
            "jdk.incubator.vector",
            "org.jspecify..",
            "org.osgi..annotation..",
            "org.osgi..annotations",
            "org.linklab.api..");

    private static List<Path> jars(String folder) {
        try (Stream<Path> files = Files.list(Linklab.HOME.resolve(folder))) {
            return files.filter(file -> file.getFileName().toString().startsWith("linklab-"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JavaClasses read(List<Path> jars) {
        return new ClassFileImporter()
                .importLocations(
                        jars.stream().map(jar -> Location.of(jar.toUri())).toList());
    }

    @Test
    void theApiNeedsTheJdkAlone() {
        classes()
                .that()
                .resideInAPackage("org.linklab.api..")
                .should()
                .onlyDependOnClassesThat(JDK_OR_API)
                .check(FRAMEWORK);
    }

    @ParameterizedTest
    @CsvSource({
        "random, api",
        "spectrum, api",
        "kernel, api random",
        "program, api kernel",
        "testkit, api",
        "simulation, api random kernel",
        "analysis, api spectrum kernel simulation",
        "arrays, api",
        "report, api arrays kernel simulation analysis",
        "library, api spectrum kernel program simulation analysis report testkit",
        "lab, api spectrum kernel simulation analysis report library",
        "cli, api spectrum kernel simulation analysis report library lab"
    })
    void aModuleUsesOnlyThoseBelowItAndNoPlugin(String module, String below) {
        String[] allowed = Stream.of((module + " " + below).split(" "))
                .map(name -> "org.linklab." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("org.linklab..").and(DescribedPredicate.not(resideInAnyPackage(allowed))))
                .check(FRAMEWORK);
    }

    @Test
    void modulesHaveNoCycleAndNoClassIsNamedForACodeFamily() {
        slices().matching("org.linklab.(*)..").should().beFreeOfCycles().check(FRAMEWORK);
        noClasses()
                .should()
                .haveNameMatching(".*([Pp]olar|Boss|Pac[A-Z]|ReedMuller).*")
                .check(FRAMEWORK);
    }

    @Test
    void theTopicsOfTheLibraryAndTheFrontsHaveNoCycle() {
        for (String module : List.of("library", "cli", "lab")) {
            slices().matching("org.linklab." + module + ".(*)..")
                    .should()
                    .beFreeOfCycles()
                    .check(FRAMEWORK);
        }
    }

    @Test
    void theJavaApiShowsNoInnerType() throws Exception {
        String surface = ApiSurface.of(Linklab.HOME.resolve("lib/linklab-library.jar"))
                .only(ApiCompatibilityIT.FOR_PROGRAMS)
                .write();
        assertThat(surface).contains("Linklab").doesNotContainPattern("org\\.linklab\\.(?!library\\.[A-Z])");
    }

    @Test
    void osgiAndGuiceStayInTheKernel() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.linklab.kernel..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.osgi.framework..", "org.apache.felix..", "com.google.inject..")
                .check(FRAMEWORK);
    }

    @Test
    void aBuiltInPluginUsesOnlyWhatAThirdPartyCan() throws IOException {
        String[] exported = Stream.concat(
                        ApiSurface.exportedPackages(Linklab.HOME.resolve("sdk/linklab-polar-core.jar")).stream(),
                        ApiSurface.exportedPackages(Linklab.HOME.resolve("sdk/linklab-lanes.jar")).stream())
                .toArray(String[]::new);
        for (Path jar : jars("plugins")) {
            JavaClasses own = read(List.of(jar));
            DescribedPredicate<JavaClass> inside = DescribedPredicate.describe(
                    "are in " + jar.getFileName(),
                    type -> own.contain(type.getBaseComponentType().getName()));
            // Any plugin may carry a library, which uses what it likes.
            classes()
                    .that()
                    .resideInAPackage("org.linklab..")
                    .should()
                    .onlyDependOnClassesThat(
                            JDK_OR_API.or(resideInAnyPackage(exported)).or(inside))
                    .check(own);
        }
    }

    @Test
    void theKernelStaysSmall() throws IOException {
        long lines = 0;
        try (Stream<Path> files = Files.walk(Linklab.ROOT.resolve("framework/kernel/src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                lines += Files.readAllLines(file).size();
            }
        }
        assertThat(lines).isLessThan(5000);
    }
}
