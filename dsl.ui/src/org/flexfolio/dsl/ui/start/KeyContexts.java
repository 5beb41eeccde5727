package org.flexfolio.dsl.ui.start;

import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Flexfolio's keys hold only while a model is in the editor, so that other languages keep theirs. */
final class KeyContexts {
    private KeyContexts() {}

    static void install() {
        IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
        contexts.activateContext(Ui.ID + ".model", new IsModel(ISources.ACTIVE_EDITOR_NAME));
        contexts.activateContext(Ui.ID + ".editing", new IsModel(ISources.ACTIVE_PART_NAME));
    }

    private static final class IsModel extends Expression {
        private final String variable;

        IsModel(String variable) {
            this.variable = variable;
        }

        @Override
        public EvaluationResult evaluate(IEvaluationContext context) {
            return EvaluationResult.valueOf(context.getVariable(variable) instanceof IWorkbenchPart part
                    && ModelEditor.of(part).isPresent());
        }

        @Override
        public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(variable);
        }
    }
}
