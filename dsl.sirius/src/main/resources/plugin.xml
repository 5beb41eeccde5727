<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:flexfolio:folio:1" location="model/Folio.ecore"/>
  </extension>
</plugin>
