package org.flexfolio.runtime.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.launch.ComputeCluster;
import org.flexfolio.runtime.launch.StudyCode;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.sweep.Crew;

/** One Spark application for all the scenarios of a run, started by the first that has points. */
final class SparkCluster implements ComputeCluster {
    private final Master master;
    private final Consumer<String> notes;
    private Optional<Session> session = Optional.empty();

    SparkCluster(Master master, Consumer<String> notes) {
        this.master = master;
        this.notes = notes;
    }

    @Override
    public Crew crew(Study study, Method method, Path dataFolder) throws IOException {
        if (session.filter(Session::isAlive).isEmpty()) {
            close();
            master.checkReachable();
            session = Optional.of(new Session(master, notes));
        }
        Session open = session.orElseThrow();
        open.cancelAll();
        open.sendCode(StudyCode.homes(Spark.class, study.getClass()), StudyCode.classes(study));
        return new SparkCrew(
                open,
                new Order.Work(
                        UUID.randomUUID().toString(),
                        study.getClass().getName(),
                        method.solver(),
                        method.onePiece(),
                        method.grain()),
                dataFolder);
    }

    @Override
    public void close() {
        session.ifPresent(Session::close);
        session = Optional.empty();
    }
}
