<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product and its first start -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Flexfolio" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Flexfolio"/>
      <property name="aboutText" value="Flexfolio 0.1.0&#10;&#10;A modelling workbench for energy storage in electricity markets."/>
      <property name="windowImages" value="icons/folio.svg,icons/window.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.flexfolio.dsl.ui.start.FirstStart"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.flexfolio.dsl.ui.perspective" name="Flexfolio" icon="icons/folio.svg"
        class="org.flexfolio.dsl.ui.start.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.flexfolio.dsl.ui.newProject" name="Flexfolio Project" icon="icons/folio.svg" project="true"
        class="org.flexfolio.dsl.ui.start.NewProjectWizard" finalPerspective="org.flexfolio.dsl.ui.perspective">
      <description>A model with its data, from an example that runs as it is.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.flexfolio.dsl.ui.views" name="Flexfolio"/>
    <view id="org.flexfolio.dsl.ui.diagram" name="Diagram" icon="icons/diagram.svg"
        category="org.flexfolio.dsl.ui.views" class="org.flexfolio.dsl.ui.diagram.DiagramView"/>
    <view id="org.flexfolio.dsl.ui.results" name="Results" icon="icons/results.svg"
        category="org.flexfolio.dsl.ui.views" class="org.flexfolio.dsl.ui.results.ResultsView"/>
  </extension>

  <!-- Projects and markers -->
  <extension id="nature" name="Flexfolio" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.flexfolio.dsl.ui.workspace.FolioNature"/>
    </runtime>
    <builder id="org.flexfolio.dsl.ui.builder"/>
  </extension>
  <extension id="builder" name="Flexfolio validation" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.flexfolio.dsl.ui.workspace.FolioBuilder"/>
    </builder>
  </extension>
  <extension id="problem" name="Flexfolio" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.flexfolio.dsl.ui.problem" class="org.flexfolio.dsl.ui.editor.Fixes"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.flexfolio.dsl.ui.model" name="Flexfolio Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="folio" default-charset="UTF-8"/>
    <content-type id="org.flexfolio.dsl.ui.table" name="Comma-Separated Values" base-type="org.eclipse.core.runtime.text"
        file-extensions="csv" priority="low"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.flexfolio.dsl.ui.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.flexfolio.dsl.ui.model" class="org.flexfolio.dsl.ui.editor.Colours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.flexfolio.dsl.ui.model" class="org.flexfolio.dsl.ui.editor.Folds"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.flexfolio.dsl.ui.model" class="org.flexfolio.dsl.ui.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.flexfolio.dsl.ui.hover" contentType="org.flexfolio.dsl.ui.model" class="org.flexfolio.dsl.ui.editor.Hover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.flexfolio.dsl.ui.model" class="org.flexfolio.dsl.ui.editor.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.flexfolio.dsl.ui.model" class="org.flexfolio.dsl.ui.editor.Indentation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.flexfolio.dsl.ui.model" class="org.flexfolio.dsl.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.flexfolio.dsl.ui.model" icon="icons/folio.svg"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.flexfolio.dsl.ui.links" name="Flexfolio definition" activate="true"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.flexfolio.dsl.ui.editor.Links"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.flexfolio.dsl.ui.editor.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Commands, keys and menus -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.flexfolio.dsl.ui.commands" name="Flexfolio"/>
    <command id="org.flexfolio.dsl.ui.run" name="Run Scenario" categoryId="org.flexfolio.dsl.ui.commands"
        defaultHandler="org.flexfolio.dsl.ui.run.RunHandler"/>
    <command id="org.flexfolio.dsl.ui.generate" name="Generate Standalone Simulation..." categoryId="org.flexfolio.dsl.ui.commands"
        defaultHandler="org.flexfolio.dsl.ui.run.GenerateHandler"/>
    <command id="org.flexfolio.dsl.ui.definition" name="Open Definition" categoryId="org.flexfolio.dsl.ui.commands"
        defaultHandler="org.flexfolio.dsl.ui.editor.SourceHandler"/>
    <command id="org.flexfolio.dsl.ui.references" name="Find References" categoryId="org.flexfolio.dsl.ui.commands"
        defaultHandler="org.flexfolio.dsl.ui.editor.SourceHandler"/>
    <command id="org.flexfolio.dsl.ui.rename" name="Rename..." categoryId="org.flexfolio.dsl.ui.commands"
        defaultHandler="org.flexfolio.dsl.ui.editor.SourceHandler"/>
    <command id="org.flexfolio.dsl.ui.format" name="Format" categoryId="org.flexfolio.dsl.ui.commands"
        defaultHandler="org.flexfolio.dsl.ui.editor.SourceHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.flexfolio.dsl.ui.run" icon="icons/run.svg"/>
    <image commandId="org.flexfolio.dsl.ui.generate" icon="icons/generate.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.flexfolio.dsl.ui.model" name="With a Flexfolio Model Open" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.flexfolio.dsl.ui.editing" name="Editing a Flexfolio Model"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.flexfolio.dsl.ui.run" sequence="F11" contextId="org.flexfolio.dsl.ui.model"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.flexfolio.dsl.ui.definition" sequence="F3" contextId="org.flexfolio.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.flexfolio.dsl.ui.references" sequence="M1+M2+G" contextId="org.flexfolio.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.flexfolio.dsl.ui.rename" sequence="M2+M3+R" contextId="org.flexfolio.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.flexfolio.dsl.ui.format" sequence="M1+M2+F" contextId="org.flexfolio.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.flexfolio.dsl.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective">
        <equals value="org.flexfolio.dsl.ui.perspective"/>
      </with>
    </definition>
    <definition id="org.flexfolio.dsl.ui.inEditor">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.flexfolio.dsl.ui.editing"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.flexfolio.dsl.ui.onFile">
      <with variable="activeMenuSelection">
        <count value="1"/>
        <iterate>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="folio"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.flexfolio.dsl.ui.sourceMenu" label="Source" mnemonic="S">
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Propose What to Write"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"/>
        <separator name="navigation" visible="true"/>
        <command commandId="org.flexfolio.dsl.ui.definition"/>
        <command commandId="org.flexfolio.dsl.ui.references"/>
        <command commandId="org.flexfolio.dsl.ui.rename"/>
        <command commandId="org.flexfolio.dsl.ui.format"/>
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inPerspective"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.flexfolio.dsl.ui.runMenu" label="Run" mnemonic="R">
        <command commandId="org.flexfolio.dsl.ui.run" mnemonic="R"/>
        <command commandId="org.flexfolio.dsl.ui.generate" mnemonic="G"/>
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inPerspective"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.flexfolio.dsl.ui.toolbar">
        <command commandId="org.flexfolio.dsl.ui.run" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.flexfolio.dsl.ui.generate">
          <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inPerspective"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.flexfolio.dsl.ui.run">
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.flexfolio.dsl.ui.generate">
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.flexfolio.dsl.ui.definition">
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.flexfolio.dsl.ui.references">
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.flexfolio.dsl.ui.rename">
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.flexfolio.dsl.ui.format">
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.inEditor"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.flexfolio.dsl.ui.run">
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.onFile"/></visibleWhen>
      </command>
      <command commandId="org.flexfolio.dsl.ui.generate">
        <visibleWhen><reference definitionId="org.flexfolio.dsl.ui.onFile"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.flexfolio.dsl.ui.newProject">
      <enablement/>
    </commonWizard>
  </extension>
</plugin>
