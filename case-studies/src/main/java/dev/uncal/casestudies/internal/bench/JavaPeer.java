package dev.uncal.casestudies.internal.bench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A Java program of one class, which uncal's own launcher gives its JVM options and a class archive. */
record JavaPeer(Class<?> main, List<Path> libraries) {
    private static final String PREPARE = """
            jar=$1 state=$1.state
            shift
            . ../cli/src/dist/lib/jvm.sh
            archive_is_fresh || try_archive "-Duser.dir=$PWD" "$@" >&2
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
        List<String> copies = new ArrayList<>();
        for (Path library : libraries) {
            String name = copies.size() + "-" + library.getFileName(); // Two may have the same name.
            copyUnsigned(library, jar.resolveSibling(name));
            copies.add(name);
        }
        attributes.put(Attributes.Name.CLASS_PATH, String.join(" ", copies));
        String entry = main.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream in = Objects.requireNonNull(main.getResourceAsStream("/" + entry), entry)) {
            out.putNextEntry(new JarEntry(entry));
            in.transferTo(out);
        }
    }

    /** A signed jar is checked at every start, and its classes cannot be archived. */
    private static void copyUnsigned(Path library, Path copy) throws IOException {
        Files.copy(library, copy);
        try (FileSystem zip = FileSystems.newFileSystem(copy);
                Stream<Path> entries = Files.walk(zip.getPath("/"), 2)) {
            for (Path signature : entries.filter(entry -> entry.toString().matches("/META-INF/.*\\.(SF|RSA|DSA|EC)"))
                    .toList()) {
                Files.delete(signature);
            }
        }
    }
}
