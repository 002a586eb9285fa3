# Finds and starts the JVM, for a launcher that has set $jar, and $state to a folder for class archives.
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
case $java in /*) ;; *) java=$PWD/$java ;; esac

# In an ASCII locale the JVM would garble every other character of arguments and file names.
# A locale whose name promises more may not be installed, and is then ASCII too.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
    *)
        case $(locale charmap 2>/dev/null) in
            '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
        esac
        ;;
esac

# The JVM would else remark on an archive that does not fit, on the bundled Graphviz's native library, and on protobuf's use of Unsafe.
silence='-Xlog:disable -XX:-PrintWarnings -Dsun.misc.unsafe.memory.access=allow'
common="$silence -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Dfile.encoding=UTF-8"

# Large pages spare it most page faults.
[ ! -d /sys/kernel/mm/transparent_hugepage ] || common="$common -XX:+UseTransparentHugePages"

# A run is one batch that keeps most of what it makes: throughput counts, pauses do not, and survivor spaces are waste.
collector='-XX:+UseParallelGC -XX:InitialRAMPercentage=5 -XX:NewRatio=4 -XX:MinSurvivorRatio=64 -XX:InitialSurvivorRatio=64'
# Each thread would else begin by claiming a fiftieth of the young generation, and most use little of it.
collector="$collector -XX:TLABSize=256k"
users_options="${UNCAL_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
case $users_options in
    *-XX:+Use*GC*) jvm_options=$common ;;
    *) jvm_options="$common $collector" ;;
esac

# Each java has an archive of its own. Two empty files keep the dates of the jar and the java that it was last tried with.
archives=$state/archives$java
archive=$archives/classes.jsa
work=$archives/training

same_date() {
    [ -f "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# An older jar counts too, since unpacking restores dates. JDK 25 would run the archive's classes in place of the jar's.
archive_is_fresh() {
    same_date "$jar" "$archives/jar.date" && same_date "$java" "$archives/java.date"
}

# Archives the classes that the given main class loads, so that later runs map them in ready parsed. From JDK 24 on the
# archive is an AOT cache, whose classes and lambdas are linked as well. It is named as a class archive even then: any
# JVM starts without one that does not fit, whereas -XX:AOTCache would stop an older JVM that a version manager swapped in.
make_archive() (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    cd "$work" || exit
    "$java" $common $collector -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes -cp "$jar" "$@" &&
        "$java" $common $collector -XX:TieredStopAtLevel=1 -XX:+IgnoreUnrecognizedVMOptions -XX:+AOTClassLinking \
            -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=new.jsa -cp "$jar" &&
        mv new.jsa "$archive"
)

# Takes the main class to train on, and its arguments. Without an archive, the tool only starts more slowly.
refresh_archive() {
    archive_is_fresh || try_archive "$@" >/dev/null 2>&1 || :
}

try_archive() {
    rm -rf "$archive" "$archives/jar.date" "$work" && mkdir -p "$work" || return
    touch -r "$jar" "$work/jar.date" && touch -r "$java" "$archives/java.date" || return
    # A file system that rounds dates would have every run train again.
    same_date "$jar" "$work/jar.date" && same_date "$java" "$archives/java.date" || return
    make_archive "$@" || :
    mv "$work/jar.date" "$archives" && rm -rf "$work"
}

archive_is_usable() {
    case $users_options in
        *-XX:AOT* | *-XX:SharedArchiveFile* | *-XX:ArchiveClassesAtExit* | *-Xshare:*) false ;;
        *) [ -f "$archive" ] && archive_is_fresh ;;
    esac
}

training=dev.uncal.cli.internal.training.Training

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
    archive_is_usable || archive=
    set -f # The options are split at spaces, but are no patterns.
    exec "$java" ${archive:+"-XX:SharedArchiveFile=$archive"} $jvm_options ${UNCAL_OPTS:-} "$@"
}
