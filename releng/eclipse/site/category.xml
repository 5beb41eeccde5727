<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.flexfolio.feature">
    <category name="flexfolio"/>
  </feature>
  <feature id="org.flexfolio.sirius.feature">
    <category name="flexfolio"/>
  </feature>
  <category-def name="flexfolio" label="Flexfolio"/>
</site>
