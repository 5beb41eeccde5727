package org.flexfolio.generator;

/** The script that starts a standalone simulation sooner than {@code java -jar} does, whose jar cannot set options. */
final class StartScript {
    static final String NAME = "simulate";

    static final String TEXT = """
            #!/bin/sh
            # Runs target/simulation.jar. The first run lists the classes that it loads, and the second stores them,
            # so that later runs start sooner. JAVA_OPTS holds further options for Java, such as -Xmx8g.
            java=${JAVA_HOME:+$JAVA_HOME/bin/}java
            target=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)/target
            jar=$target/simulation.jar
            if [ ! -f "$jar" ]; then
              printf 'error: there is no %s\\n  hint: build it with: mvn package\\n' "$jar" >&2
              exit 4
            fi
            # The optimising compiler waits ten times as long as usual. In a run of seconds, most of its work would come too late.
            options="-XX:+UseSerialGC -Xmn96m -XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable
              -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
              -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 ${JAVA_OPTS-}"
            # An archive fits one Java and one jar.
            key=$(LC_ALL=C TZ=UTC ls -lLi "$(command -v "$java")" "$jar" | cksum)
            archive=$target/simulation-${key%% *}.jsa
            list=$target/simulation.classes

            if [ -s "$list" ] && [ -w "$target" ] && [ ! "$archive" -nt "$jar" ] && grep -q TimeseriesCsv "$list"; then
              rm -f "$target"/simulation-*.jsa
              "$java" -Xshare:dump -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-XX:SharedClassListFile=$list" \\
                "-XX:SharedArchiveFile=$archive.$$" -cp "$jar" >/dev/null 2>&1 || : >"$archive.$$"
              mv -f "$archive.$$" "$archive"
            fi
            if [ -s "$archive" ]; then
              exec "$java" $options "-XX:SharedArchiveFile=$archive" -jar "$jar" "$@"
            elif [ -w "$target" ]; then
              exec "$java" $options "-XX:DumpLoadedClassList=$list" -jar "$jar" "$@"
            fi
            exec "$java" $options -jar "$jar" "$@"
            """;

    private StartScript() {}
}
