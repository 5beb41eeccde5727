package org.flexfolio.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.flexfolio.dsl.ide.structure.Outline;
import org.flexfolio.dsl.ide.structure.Outline.Entry;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.jspecify.annotations.Nullable;

/** The declarations of a model, as a tree. A click leads to the text. */
final class OutlinePage extends ContentOutlinePage {
    /** Groups start open, up to this many. */
    private static final int MOST_OPENED = 30;

    private final ITextEditor editor;
    private Optional<TextWatcher<List<Entry>>> watcher = Optional.empty();
    private boolean updating;

    /** Equal by its place in the tree, so that a row stays open and selected while the text changes. */
    private static final class Row {
        private final String key;
        private final Entry entry;

        Row(String key, Entry entry) {
            this.key = key;
            this.entry = entry;
        }

        static Row[] of(String parent, List<Entry> entries) {
            Map<String, Integer> seen = new HashMap<>();
            return entries.stream()
                    .map(entry ->
                            new Row(parent + "/" + entry.name() + seen.merge(entry.name(), 1, Integer::sum), entry))
                    .toArray(Row[]::new);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Row row && key.equals(row.key);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(new Labels());
        tree.addSelectionChangedListener(event -> {
            if (!updating && event.getStructuredSelection().getFirstElement() instanceof Row row) {
                ModelEditor.of(editor).ifPresent(model -> model.select(row.entry.nameOffset(), row.entry.nameLength()));
            }
        });
        watcher = Optional.of(new TextWatcher<>(editor.getAdapter(ITextViewer.class), 300, Outline::of, this::show));
    }

    private void show(List<Entry> entries) {
        TreeViewer tree = getTreeViewer();
        Row[] rows = Row.of("", entries);
        Set<Row> known = tree.getInput() instanceof Row[] old ? groups(old).collect(Collectors.toSet()) : Set.of();
        Stream<Row> fresh = groups(rows).limit(MOST_OPENED).filter(group -> !known.contains(group));
        Object[] open =
                Stream.concat(Stream.of(tree.getExpandedElements()), fresh).toArray();
        updating = true;
        tree.getControl().setRedraw(false);
        try {
            tree.setInput(rows);
            tree.setExpandedElements(open);
        } finally {
            tree.getControl().setRedraw(true);
            updating = false;
        }
    }

    private static Stream<Row> groups(Row[] rows) {
        return Stream.of(rows)
                .filter(row -> row.entry.kind() == Outline.Kind.GROUP)
                .flatMap(row -> Stream.concat(Stream.of(row), groups(Row.of(row.key, row.entry.children()))));
    }

    @Override
    public void dispose() {
        watcher.ifPresent(TextWatcher::dispose);
        super.dispose();
    }

    private static final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return (Row[]) input;
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof Row row ? Row.of(row.key, row.entry.children()) : new Object[0];
        }

        @Override
        public @Nullable Object getParent(Object child) {
            return null;
        }

        @Override
        public boolean hasChildren(Object parent) {
            return parent instanceof Row row && !row.entry.children().isEmpty();
        }
    }

    private static final class Labels extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            Entry entry = ((Row) cell.getElement()).entry;
            StyledString label =
                    new StyledString(entry.name()).append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
            cell.setImage(Ui.image(
                    switch (entry.kind()) {
                        case IMPORT -> "file";
                        case LET -> "value";
                        case GROUP -> "diagram";
                        case ASSET -> "block";
                        case MARKET -> "results";
                        case SCENARIO -> "run";
                        case SETTING -> "property";
                        case REQUIREMENT -> "keyword";
                    }));
        }
    }
}
