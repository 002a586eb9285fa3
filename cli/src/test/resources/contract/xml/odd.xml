<?xml version='1.0'?>
<!DOCTYPE shop [
  <!ENTITY firm "Caf&#233; &amp; Co">
]>
<!-- The stock,
     as of today. -->
<shop xmlns="urn:shop" xmlns:x='urn:extra'
      open = "yes">
	<name>&firm; <!-- legal --> Ltd</name> <!-- behind -->

	<!-- loose -->

	<!-- above -->
	<item x:id="1" note="a &lt; b"><price>before</price><tag/></item>
	<item x:id='2' >
		<price currency="EUR">1.10</price>
		<?sort by-name?>
		<empty />
		<blank></blank>
		<open>
		</open>
		<x:script><![CDATA[if (a < b) { é }]]></x:script>
	</item >
	<p>Some <b>bold</b> <i>and</i> plain
	text.</p>
	<!-- at the end -->
</shop>
<!-- after -->
