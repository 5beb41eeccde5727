package org.flexfolio.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.flexfolio.dsl.scoping.FolioScopeProvider;
import org.flexfolio.dsl.syntax.RecoveringParser;
import org.flexfolio.dsl.syntax.TextConverters;
import org.flexfolio.dsl.validation.FolioValidator;

/** Where the language departs from Xtext's defaults. */
public class FolioRuntimeModule extends AbstractFolioRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return RecoveringParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TextConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return FolioScopeProvider.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends FolioValidator> bindFolioValidator() {
        return FolioValidator.class;
    }
}
