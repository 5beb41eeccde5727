package org.flexfolio.dsl.xmi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.FolioFactory;
import org.flexfolio.dsl.folio.Import;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Model;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;

/**
 * A model and all that it imports as one XMI document, which EMF loads with nothing but {@code Folio.ecore}.
 *
 * <p>The first root is the {@code Model}. The others are Ecore annotations, which need no metamodel of their own: see
 * {@link Annotations}.
 */
public final class XmiExport {
    private XmiExport() {}

    /** In UTF-8. A name after {@code extends} or {@code for} that leads nowhere is left out; its fault names it. */
    public static byte[] of(Analysis analysis, DataFiles files) {
        return DeepStack.call(() -> {
            EcoreUtil.Copier copies = new EcoreUtil.Copier(true, false);
            Model model = merged(analysis, copies);
            Resource resource = new XMIResourceImpl(URI.createURI("model.xmi"));
            resource.getContents().add(model);
            resource.getContents().addAll(new Annotations(analysis, files, copies, model).all());
            resource.getAllContents().forEachRemaining(XmiExport::makeLegal);
            return saved(resource);
        });
    }

    /** What is imported comes first, and takes the place of the {@code import} statements. Unused presets are left out. */
    private static Model merged(Analysis analysis, EcoreUtil.Copier copies) {
        Set<Block> presets = analysis.usedPresets();
        Model model = FolioFactory.eINSTANCE.createModel();
        for (SourceFile each : analysis.file().visible()) {
            for (Member member : each.model().getMembers()) {
                boolean followed =
                        member instanceof Import statement && each.imports().containsKey(statement);
                if (!followed && (!each.isStandard() || (member instanceof Block block && presets.contains(block)))) {
                    model.getMembers().add((Member) copies.copy(member));
                }
            }
        }
        copies.copyReferences();
        return model;
    }

    private static void makeLegal(EObject element) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (element.eGet(attribute) instanceof String text) {
                element.eSet(attribute, XmlText.legal(text));
            }
        }
    }

    private static byte[] saved(Resource resource) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
