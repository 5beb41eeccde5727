package org.flexfolio.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.FolioPackage;
import org.flexfolio.dsl.folio.Model;
import org.flexfolio.dsl.source.SourceFile;

/** Offers the rules to EMF and Xtext, so that their own validation of a loaded model finds the same faults. */
public class FolioValidator extends AbstractDeclarativeValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(FolioPackage.eINSTANCE);
    }

    @Check
    public void checkModel(Model model) {
        SourceFile.find(model)
                .ifPresent(file -> Validation.of(file, new DataFiles()).diagnostics().stream()
                        .filter(found -> found.place().file().equals(file.path()))
                        .forEach(this::accept));
    }

    private void accept(Diagnostic found) {
        Fault fault = found.fault();
        Place place = found.place();
        String[] data = found.suggestions().toArray(String[]::new);
        if (fault.isError()) {
            acceptError(fault.message(), place.element(), place.offset(), place.length(), fault.code(), data);
        } else {
            acceptWarning(fault.message(), place.element(), place.offset(), place.length(), fault.code(), data);
        }
    }
}
