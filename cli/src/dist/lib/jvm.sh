# Finds and starts the JVM, for a launcher that has set $jar, and $state to a folder for the class archive.
#   JAVA_HOME        the JDK to use, 17 or newer (default: the java on the PATH)
#   UNCAL_OPTS       options for the JVM, such as -Xmx8g
#   UNCAL_CLASSPATH  further jars or folders

fail() {
    printf 'uncal: %s\n' "$2" >&2
    exit "$1"
}

if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail 2 "JAVA_HOME is $JAVA_HOME, which has no bin/java. Set it to a JDK 17 or newer."
else
    java=$(command -v java) || fail 2 "no java on the PATH. Install a JDK 17 or newer, or set JAVA_HOME."
fi

# In an ASCII locale the JVM would garble every other character of arguments and file names.
case $(locale charmap 2>/dev/null) in
    '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac

archived=$state/archived # names the java that last tried to make the archive
archive=$state/classes.jsa

# The JVM would else remark on an archive that does not fit, on the bundled Graphviz's native library, and on protobuf's use of Unsafe.
silence='-Xlog:disable -XX:-PrintWarnings -Dsun.misc.unsafe.memory.access=allow'
jvm_options="$silence -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Xshare:auto -Dfile.encoding=UTF-8"

# A run is one batch that keeps most of what it makes: throughput counts, pauses do not, and survivor spaces are waste.
collector='-XX:+UseParallelGC -XX:InitialRAMPercentage=5 -XX:NewRatio=4 -XX:MinSurvivorRatio=64 -XX:InitialSurvivorRatio=64'
case "${UNCAL_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) jvm_options="$jvm_options $collector" ;;
esac

# Large pages spare it most page faults.
[ ! -d /sys/kernel/mm/transparent_hugepage ] || jvm_options="$jvm_options -XX:+UseTransparentHugePages"

# An archive matches neither newer jars nor another java.
archive_is_fresh() {
    [ -f "$archived" ] && ! [ "$jar" -nt "$archived" ] && ! [ "$java" -nt "$archived" ]
}

# Archives the classes that the common commands load, so that later runs map them in ready parsed.
make_archive() (
    rm -rf "$archive" "$state/training"
    mkdir "$state/training" && cd "$state/training" || exit
    train() {
        runs=$((${runs:-0} + 1))
        "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$runs.list" -jar "$jar" "$@"
    }
    echo '{name: "old"}' >source.uncal
    echo 'digraph { 0 [label="{&}"] 0 -> 1 [label=old] }' >source.dot
    echo 'digraph { 0 [label="{&}"] 0 -> 1 [label=new] }' >edited.dot
    copy='rec(\($l, $g). {$l: &})($db)'
    train get -e "$copy" source.uncal -o view.uncal
    train put -e "$copy" source.dot edited.dot --in-place
    echo '{"users": [{"name": "old", "age": 7}]}' >source.json
    printf 'users:\n  - {name: old, age: 7}\n' >source.yaml
    echo '[{"name": "new"}]' >edited.json
    echo 'select {[]: {name: $n}} where {users.[]: $u} in $db, {age: {$a: {}}, name: $n} in $u, $a > 6' >query.unql
    train get query.unql source.json -o view.json
    train put query.unql source.json edited.json --dry-run
    train put query.unql source.yaml edited.json --in-place
    echo 'entity(T); T(a); relation(r, a, T);' >model.vtml
    echo 'machine m { pattern p(X) = { T(X); relation(R, X, Y); } rule main() = forall X with find p(X) do print(X); }' >m.vtcl
    train run m.vtcl model.vtml
    sed 's/ id: [0-9]*$//' ./*.list | awk '!/ id: / && !seen[$0]++' >classes
    "$java" $silence -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=new.jsa -cp "$jar" &&
        mv new.jsa "$archive"
)

refresh_archive() {
    if ! archive_is_fresh; then
        make_archive >/dev/null 2>&1 || : # Without it, the tool only starts more slowly.
        printf '%s\n' "$java" >"$archived"
    fi
}

# Holds the lock until the calling subshell ends.
lock() {
    if command -v flock >/dev/null; then
        exec 9>"$state/lock"
        flock 9
    else
        mkdir "$state/lock.d" 2>/dev/null || {
            echo "uncal: waiting for another build; if there is none, remove $state/lock.d" >&2
            until mkdir "$state/lock.d" 2>/dev/null; do sleep 1; done
        }
        trap 'rmdir "$state/lock.d"' EXIT
        trap 'exit 130' HUP INT TERM
    fi
}

start() {
    if [ -n "${UNCAL_CLASSPATH:-}" ]; then
        set -- --enable-native-access=ALL-UNNAMED -cp "$jar:$UNCAL_CLASSPATH" dev.uncal.cli.Main "$@"
    else
        set -- -jar "$jar" "$@"
    fi
    if [ -f "$archive" ] && [ -f "$archived" ] && IFS= read -r maker <"$archived" && [ "$maker" = "$java" ]; then
        set -- "-XX:SharedArchiveFile=$archive" "$@"
    fi
    set -f # The options are split at spaces, but are no patterns.
    exec "$java" $jvm_options ${UNCAL_OPTS:-} "$@"
}
