package org.flexfolio.dsl.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.ide.completion.Completion;
import org.flexfolio.dsl.ide.completion.Proposal;
import org.flexfolio.dsl.ide.documents.Documents;
import org.flexfolio.dsl.ide.documents.Snapshots;
import org.flexfolio.dsl.ide.hover.Explanation;
import org.flexfolio.dsl.ide.hover.Hovers;
import org.flexfolio.dsl.ide.navigation.Definitions;
import org.flexfolio.dsl.ide.navigation.RenameException;
import org.flexfolio.dsl.ide.navigation.Renaming;
import org.flexfolio.dsl.ide.navigation.Search;
import org.flexfolio.dsl.ide.problems.Problem;
import org.flexfolio.dsl.ide.problems.Problems;
import org.flexfolio.dsl.ide.problems.QuickFix;
import org.flexfolio.dsl.ide.problems.QuickFixes;
import org.flexfolio.dsl.ide.structure.Formatting;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;

/**
 * The models that an editor works on. Offsets count the {@code char}s of a file's text, without a byte-order mark.
 * Threads may share a workspace. Its answers may need data files to be read, so keep them off a UI thread.
 *
 * <p>No text makes a method fail. A file that is not open and cannot be read has one problem and no other answers.
 * What needs only a text is in {@code Outline}, {@code Folding} and {@code Colouring}.
 */
public final class Workspace {
    private final Documents documents = new Documents();
    private final DataFiles data;
    private final Snapshots snapshots;
    private volatile List<Path> folders = List.of();

    public Workspace() {
        this(new DataFiles());
    }

    public Workspace(DataFiles data) {
        this.data = data;
        this.snapshots = new Snapshots(documents, data);
    }

    /** Where references and rename look for the files that import a model, beside the model's own folder. */
    public void setFolders(Collection<Path> roots) {
        folders = roots.stream().map(Documents::absolute).toList();
    }

    /** From now on this text stands for the file, which need not exist. */
    public void edit(Path file, String text) {
        documents.edit(file, text);
    }

    /** From now on the file is read from disk. */
    public void close(Path file) {
        documents.close(file);
    }

    /** The text that offsets refer to: the editor's, or else the disk's. */
    public Optional<String> text(Path file) {
        return documents.text(file);
    }

    /** The file's faults. Those inside an import stand on the import's line. */
    public List<Problem> problems(Path file) {
        try {
            return withAnalysis(file, Problems::of);
        } catch (FaultException unreadable) {
            return List.of(Problems.ofWholeFile(unreadable.fault()));
        }
    }

    /** The imports and data files that the file's problems depend on, whether they exist or not. */
    public Set<Path> dependencies(Path file) {
        return orElse(Set.of(), () -> snapshots.of(file).dependencies());
    }

    /**
     * Lends the file's current analysis, which is kept until the file or a dependency changes. The work must not keep
     * it. Throws a {@link FaultException} if the file cannot be read.
     */
    public <T> T withAnalysis(Path file, Function<Analysis, T> work) {
        return snapshots.of(file).use(work);
    }

    /** What may be written at the offset and fits what is typed there, the likeliest first. */
    public List<Proposal> complete(Path file, int offset) {
        return parsed(file, List.of(), source -> Completion.at(source, offset, data));
    }

    public Optional<Explanation> hover(Path file, int offset) {
        return analysed(file, Optional.empty(), analysis -> Hovers.at(analysis, offset, data));
    }

    /** The fixes for the problems that touch a range. */
    public List<QuickFix> quickFixes(Path file, int offset, int length) {
        return analysed(file, List.of(), analysis -> QuickFixes.within(analysis, offset, length, data));
    }

    /** Where a name is given its meaning, or the file that a path names. An inherited setting may have several. */
    public List<Location> definition(Path file, int offset) {
        return analysed(file, List.of(), analysis -> Definitions.at(analysis.file(), offset));
    }

    /** The uses of a let, a block or a property, also in the files that import it. */
    public List<Location> references(Path file, int offset, boolean withDeclaration) {
        return parsed(file, List.of(), source -> search().references(source, offset, withDeclaration));
    }

    /** The name at the offset, if it is that of a let or a block. */
    public Optional<Location> renameable(Path file, int offset) {
        return analysed(file, Optional.empty(), analysis -> Renaming.nameAt(analysis.file(), offset));
    }

    /**
     * The edits, by file, that give a let or a block another name and leave the meaning of every name as it is.
     *
     * @throws RenameException with the reason, if there are no such edits
     */
    public Map<Path, List<TextEdit>> rename(Path file, int offset, String newName) {
        try {
            return DeepStack.call(
                    () -> new Renaming(documents, search()).rename(documents.parse(file), offset, newName));
        } catch (FaultException unreadable) {
            throw new RenameException(unreadable.fault().message());
        }
    }

    /** Edits of white space only; none while the file does not parse. */
    public List<TextEdit> format(Path file) {
        return parsed(file, List.of(), Formatting::edits);
    }

    private Search search() {
        return new Search(documents, folders);
    }

    private <T> T parsed(Path file, T unreadable, Function<SourceFile, T> work) {
        return orElse(unreadable, () -> DeepStack.call(() -> work.apply(documents.parse(file))));
    }

    private <T> T analysed(Path file, T unreadable, Function<Analysis, T> work) {
        return orElse(unreadable, () -> withAnalysis(file, work));
    }

    private static <T> T orElse(T unreadable, Supplier<T> work) {
        try {
            return work.get();
        } catch (FaultException reportedAsProblem) {
            return unreadable;
        }
    }
}
