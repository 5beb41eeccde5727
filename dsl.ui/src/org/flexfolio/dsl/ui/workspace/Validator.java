package org.flexfolio.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Validates the models that a change concerns. One job does it all, so an older result never replaces a newer. */
public final class Validator {
    private static final long TYPING_PAUSE_MILLIS = 200;

    private static final Set<Path> CHANGED = ConcurrentHashMap.newKeySet();
    private static final Map<Path, Findings> FINDINGS = new ConcurrentHashMap<>();
    private static final List<Consumer<Path>> LISTENERS = new CopyOnWriteArrayList<>();
    private static final Job JOB = Ui.job("Validating models", Validator::validateChanged);

    private Validator() {}

    /** Of the last validation, which may be behind the text. */
    public static Optional<Findings> findings(Path model) {
        return Optional.ofNullable(FINDINGS.get(model));
    }

    /** Tells of each validated model on the UI thread, until the widget is disposed. */
    public static void listen(Widget owner, Consumer<Path> listener) {
        Consumer<Path> relay = model -> Ui.later(owner, () -> listener.accept(model));
        LISTENERS.add(relay);
        owner.addDisposeListener(event -> LISTENERS.remove(relay));
    }

    /** Takes models and data files alike, also those that no longer exist. */
    static void changed(Collection<Path> files) {
        CHANGED.addAll(files);
        Ui.restart(JOB, TYPING_PAUSE_MILLIS);
    }

    /** For changes that the workspace does not see. A model whose files are as they were costs next to nothing. */
    static void recheck() {
        changed(FINDINGS.keySet());
    }

    private static void validateChanged() {
        Set<Path> changed = Set.copyOf(CHANGED);
        CHANGED.removeAll(changed);
        Set<Path> open = ModelFiles.buffers().keySet();
        Stream<Path> dependents = FINDINGS.entrySet().stream()
                .filter(entry -> !Collections.disjoint(entry.getValue().dependencies(), changed))
                .map(Map.Entry::getKey);
        List<Path> models = Stream.concat(changed.stream().filter(ModelFiles::isModel), dependents)
                .distinct()
                .sorted(Comparator.comparing(model -> !open.contains(model)))
                .toList();
        for (int done = 0; done < models.size(); done++) {
            if (!CHANGED.isEmpty() && !open.contains(models.get(done))) {
                // The user is typing: closed files wait for the next turn, which that change has scheduled.
                CHANGED.addAll(models.subList(done, models.size()));
                return;
            }
            Path model = models.get(done);
            SafeRunner.run(() -> validate(model));
        }
    }

    private static void validate(Path model) {
        Optional<ITextFileBuffer> buffer =
                Optional.ofNullable(ModelFiles.buffers().get(model));
        List<IFile> resources = ModelFiles.resources(model);
        if (buffer.isEmpty() && resources.stream().noneMatch(file -> FolioNature.isOn(file.getProject()))) {
            // Nothing would keep its markers true.
            FINDINGS.remove(model);
            Findings none = new Findings("", -1, List.of(), List.of(), Set.of());
            resources.forEach(file -> Markers.show(file, none, false));
            return;
        }
        Findings findings = Findings.of(model, stamp(buffer));
        if (findings.stamp() != stamp(buffer)) {
            return;
        }
        boolean changed = !findings.equals(FINDINGS.put(model, findings));
        resources.forEach(file -> Markers.show(file, findings, changed));
        buffer.filter(unused -> resources.isEmpty()).ifPresent(outside -> Markers.show(outside, findings));
        LISTENERS.forEach(listener -> listener.accept(model));
    }

    private static long stamp(Optional<ITextFileBuffer> buffer) {
        return buffer.map(ITextFileBuffer::getDocument).map(Documents::stamp).orElse(-1L);
    }
}
