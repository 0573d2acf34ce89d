<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fahan-scenario">
    <comment>Fahan scenario</comment>
    <sub-class-of type="application/json"/>
    <icon name="fahan"/>
    <glob pattern="*.fahan"/>
  </mime-type>
</mime-info>
