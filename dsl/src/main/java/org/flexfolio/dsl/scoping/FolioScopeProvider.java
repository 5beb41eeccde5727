package org.flexfolio.dsl.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.source.SourceFile;

/**
 * Links {@code extends} and {@code for} to top-level blocks. Names in expressions are no EMF references, because what
 * they mean depends on the block that inherits them and on the scenario: see {@link Names}.
 */
public class FolioScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        if (SourceFile.find(context).isEmpty()) {
            return IScope.NULLSCOPE;
        }
        Class<? extends Block> type =
                reference.getEReferenceType().getInstanceClass().asSubclass(Block.class);
        return Scopes.scopeFor(Declarations.at(context).topBlocks(type));
    }
}
