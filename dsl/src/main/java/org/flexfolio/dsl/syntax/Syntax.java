package org.flexfolio.dsl.syntax;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.folio.Model;

/** What the parser learned beside the model. */
public final class Syntax extends AdapterImpl {
    private final Layout layout;
    private final List<SyntaxFault> faults;
    private final Set<String> doubtfulNames;

    Syntax(Layout layout, List<SyntaxFault> faults, Set<String> doubtfulNames) {
        this.layout = layout;
        this.faults = List.copyOf(faults);
        this.doubtfulNames = Set.copyOf(doubtfulNames);
    }

    public static Syntax of(Model model) {
        return (Syntax) EcoreUtil.getExistingAdapter(model, Syntax.class);
    }

    public Layout layout() {
        return layout;
    }

    public List<SyntaxFault> faults() {
        return faults;
    }

    /** Whether a broken statement may be the one that declares this name. */
    public boolean mayDeclare(String name) {
        return doubtfulNames.contains(name);
    }

    /** Whether the blocks nest as their author meant. If not, further faults would only mislead. */
    public boolean hasSoundStructure() {
        return faults.stream()
                .noneMatch(fault -> fault.code() == Code.UNBALANCED_BRACE || fault.code() == Code.TOO_LARGE);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Syntax.class;
    }
}
