package org.flexfolio.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.flexfolio.dsl.folio.FolioPackage;

/** Registers the language with EMF where there is no Eclipse extension registry. */
public class FolioStandaloneSetup extends FolioStandaloneSetupGenerated {
    @Override
    public void register(Injector injector) {
        EPackage.Registry.INSTANCE.putIfAbsent(FolioPackage.eNS_URI, FolioPackage.eINSTANCE);
        super.register(injector);
    }
}
