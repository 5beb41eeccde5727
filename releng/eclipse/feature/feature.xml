<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.flexfolio.feature" label="Flexfolio" version="0.1.0" provider-name="Flexfolio">
  <description>Editor, diagrams and simulation runs for models of energy storage in electricity markets.</description>
  <plugin id="org.flexfolio.core" version="0.0.0"/>
  <plugin id="org.flexfolio.dsl.ui" version="0.0.0"/>
</feature>
