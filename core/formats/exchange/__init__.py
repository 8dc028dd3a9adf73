"""The formats in which programs exchange graphs: JSON, GeoJSON, GraphML, GEXF, GML, DOT, Pajek and lists."""
