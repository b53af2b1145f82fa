package org.heatprint.scenario;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.Reader;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;

/**
 * Jackson's YAML parser, telling the anchor of every value. Jackson's own replay of aliases is not used, since it
 * drops an alias inside an anchored value in silence.
 */
final class AnchorParser extends YAMLParser {
    static final JsonFactory FACTORY = new YAMLFactory() {
        private static final long serialVersionUID = 1L;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new AnchorParser(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    };

    private AnchorParser(IOContext context, int features, int yamlFeatures, Reader reader) {
        super(context, features, yamlFeatures, new LoaderOptions(), null, reader);
    }

    /** The anchor that the current value defines or, if it is an alias, refers to. */
    Optional<String> anchor() {
        return _lastEvent instanceof NodeEvent node ? Optional.ofNullable(node.getAnchor()) : Optional.empty();
    }
}
