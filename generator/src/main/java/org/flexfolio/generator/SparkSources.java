package org.flexfolio.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A standalone project gets {@code runtime.spark} as source, so that generating it needs nothing of Spark. */
final class SparkSources {
    private static final List<String> CLASSES =
            List.of("Master", "Order", "Parcels", "Session", "Spark", "SparkCluster", "SparkCrew", "Workshop");
    private static final List<String> RESOURCES = List.of(
            "META-INF/services/org.flexfolio.runtime.launch.ComputeCluster$Provider",
            "org/flexfolio/runtime/spark/log4j2.properties");

    private SparkSources() {}

    /** By their paths in the project. */
    static Map<String, ByteSource> files() {
        Map<String, ByteSource> files = new LinkedHashMap<>();
        CLASSES.forEach(name -> add("java/org/flexfolio/runtime/spark/" + name + ".java", files));
        RESOURCES.forEach(name -> add("resources/" + name, files));
        return files;
    }

    /** The Maven profile that builds them. */
    static String profile() throws IOException {
        return resource("profile.xml").asCharSource(UTF_8).read();
    }

    private static void add(String name, Map<String, ByteSource> files) {
        files.put("src/spark/" + name, resource(name));
    }

    private static ByteSource resource(String name) {
        return Resources.asByteSource(Resources.getResource(SparkSources.class, "spark/" + name));
    }
}
