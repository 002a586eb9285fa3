package dev.uncal.casestudies.internal.bench;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A Java program of one class, which uncal's own launcher gives its JVM options and a class archive. */
record JavaPeer(Class<?> main, List<Path> libraries) {
    private static final String PREPARE =
            """
            jar=$1 state=$1.state
            shift
            . ../cli/src/dist/lib/jvm.sh
            refresh_archive "-Duser.dir=$PWD" "$@"
            archive_is_usable || fail 70 "no class archive could be made for $jar"
            printf '%s\\n' "$java" $jvm_options "-XX:SharedArchiveFile=$archive" -jar "$jar"
            """;

    /** The jars that the benchmark itself runs with. */
    static List<Path> ownLibraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toList();
    }

    /** The command that starts it, with no script in between, once it has been trained with these arguments. */
    List<String> prepare(Processes processes, Path jdk, List<String> training) throws IOException {
        Path jar = processes.file(main.getSimpleName() + ".jar");
        writeJar(jar);
        List<String> script = List.of("sh", "-c", PREPARE, "sh", jar.toString(), main.getName());
        processes.run(Processes.with("JAVA_HOME=" + jdk, Processes.joined(script, training)));
        return Files.readAllLines(processes.output());
    }

    /** Only classes from jars can be archived. */
    private void writeJar(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, main.getName());
        for (Path library : libraries) {
            Files.copy(library, jar.resolveSibling(library.getFileName()));
        }
        attributes.put(
                Attributes.Name.CLASS_PATH,
                libraries.stream().map(library -> library.getFileName().toString()).collect(joining(" ")));
        String entry = main.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream in = Objects.requireNonNull(main.getResourceAsStream("/" + entry), entry)) {
            out.putNextEntry(new JarEntry(entry));
            in.transferTo(out);
        }
    }
}
