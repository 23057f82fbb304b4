package lexstep.ui.board;

import org.graphstream.graph.Graph;
import org.graphstream.stream.ProxyPipe;
import org.graphstream.stream.Source;
import org.graphstream.ui.fx_viewer.FxViewer;
import org.graphstream.ui.graphicGraph.GraphicGraph;

/**
 * A viewer that paints only when its view is laid out. GraphStream's own would also paint on a 40 ms timer, which it
 * starts from a thread that JavaFX does not allow.
 */
final class OnDemandViewer extends FxViewer {
    /** Shows a graph that is still empty. */
    OnDemandViewer(Graph graph) {
        super(graph, ThreadingModel.GRAPH_IN_GUI_THREAD);
    }

    @Override
    public void init(GraphicGraph graphics, ProxyPipe pipe, Source source) {
        graph = graphics;
        sourceInSameThread = source;
        source.addSink(graphics);
    }

    /** Leaves the views unclosed: they hold nothing but memory, and closing one that has not painted yet would fail. */
    @Override
    public void close() {
        sourceInSameThread.removeSink(graph);
    }
}
