<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.flexfolio.sirius.feature" label="Flexfolio viewpoint for Sirius" version="0.1.0" provider-name="Flexfolio">
  <description>Sirius diagrams of an exported Flexfolio model. Install Sirius as well.</description>
  <plugin id="org.flexfolio.dsl.sirius" version="0.0.0"/>
</feature>
