package org.flexfolio.dsl.ide.diagram.figure;

import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Makes graphs for ELK's layout algorithms, which are called directly so that no registry has to find them. */
final class Elk {
    static {
        // ELK copies its options' defaults by rules that this service installs.
        LayoutMetaDataService.getInstance(Elk.class.getClassLoader());
    }

    private Elk() {}

    static ElkNode graph() {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(CoreOptions.PADDING, new ElkPadding(0));
        return graph;
    }

    static ElkNode node(ElkNode graph, double width, double height) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(width, height);
        return node;
    }
}
