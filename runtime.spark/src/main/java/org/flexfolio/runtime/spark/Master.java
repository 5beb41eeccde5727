package org.flexfolio.runtime.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.flexfolio.runtime.launch.ComputeCluster;

/** The address of a Spark master, as the user gave it. */
record Master(String url) {
    private static final String STANDALONE = "spark://";
    private static final String LOOPBACK = "127.0.0.1";
    private static final int PATIENCE_MILLIS = 10_000;

    /** What spark-submit or a {@code -Dspark...} option has set wins, but for the master. */
    SparkConf settings() {
        SparkConf settings = new SparkConf()
                .setMaster(url)
                .setIfMissing("spark.app.name", "Flexfolio")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (isOnThisMachine()) {
            settings.setIfMissing("spark.driver.host", LOOPBACK);
        }
        return settings;
    }

    /** A driver runs the code that it is sent, so it listens to the network only where it has to. */
    private boolean isOnThisMachine() {
        return url.startsWith("local") || url.matches(STANDALONE + "(localhost|127\\.0\\.0\\.1):\\d+");
    }

    /** Spark itself takes a minute to give up on a standalone master. */
    void checkReachable() {
        if (!url.startsWith(STANDALONE)) {
            return;
        }
        Optional<Exception> refusal = Optional.empty();
        for (String address : url.substring(STANDALONE.length()).split(",", -1)) {
            int colon = address.lastIndexOf(':');
            try (Socket socket = new Socket()) {
                socket.connect(
                        new InetSocketAddress(
                                address.substring(0, colon), Integer.parseInt(address.substring(colon + 1))),
                        PATIENCE_MILLIS);
                return;
            } catch (IOException | IllegalArgumentException refused) {
                refusal = Optional.of(refused);
            }
        }
        throw new ComputeCluster.Unavailable(
                "no Spark master answers at " + url,
                "check the host and the port, and that the master is running",
                refusal.orElseThrow());
    }
}
