package dev.uncal.formats.internal.schema.ecore;

import dev.uncal.formats.internal.schema.meta.MetaPackage;
import dev.uncal.formats.internal.xml.XmlDeclaration;
import dev.uncal.formats.internal.xml.XmlParser;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.LinkedFiles.Linked;
import dev.uncal.lang.format.ReadSettings;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** One Ecore file as EMF reads it, with the place of each element. What it names in other files stays a proxy. */
final class EcoreFile extends XMIResourceImpl {
    private final SourceText text;
    private final HashMap<EObject, Span> places = new HashMap<>();

    private EcoreFile(SourceText text) {
        // Against a relative address, EMF leaves references as they are written.
        super(URI.createURI("-"));
        this.text = text;
    }

    static EcoreFile read(Linked file, ReadSettings settings) {
        EcoreFile ecore = new EcoreFile(EncodedText.decode(
                        file.name(), file.bytes(), settings, () -> XmlDeclaration.encoding(file.name(), file.bytes()))
                .source());
        ecore.parse(settings.limits());
        if (ecore.packages().isEmpty()) {
            throw failure(new Span(ecore.text, 0, 0), "the file holds no EPackage");
        }
        return ecore;
    }

    /** The element that a fragment such as {@code //Order/no} names. */
    static Option<EObject> find(Resource resource, String fragment) {
        try {
            return Option.of(resource.getEObject(fragment));
        } catch (IllegalArgumentException | WrappedException malformed) {
            return Option.none();
        }
    }

    String name() {
        return text.name();
    }

    List<EPackage> packages() {
        return List.ofAll(getContents()).filter(EPackage.class::isInstance).map(EPackage.class::cast);
    }

    Option<Span> placeOf(EObject element) {
        return Option.of(places.get(element));
    }

    private void parse(Limits bounds) {
        if (text.text().contains("<!DOCTYPE")) {
            // This refuses the entities that the JDK's parser would expand, or drop without a word.
            XmlParser.parse(text, bounds);
        }
        Handler handler = new Handler(bounds);
        try {
            newParser().parse(new InputSource(new StringReader(text.text())), handler);
        } catch (SAXParseException e) {
            int at = offset(e.getLineNumber(), e.getColumnNumber());
            throw failure(new Span(text, at, at), "this is not well-formed XML: " + e.getMessage());
        } catch (SAXException | IOException | WrappedException | IllegalArgumentException | ClassCastException e) {
            throw failure(handler.tag(), "this is not valid Ecore: " + e.getMessage());
        }
    }

    private static SAXParser newParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            return factory.newSAXParser();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a feature", e);
        }
    }

    private int offset(int line, int column) {
        int length = text.text().length();
        return line < 1 || line > text.line(length)
                ? length
                : Math.min(length, text.lineStart(line) + Math.max(0, column - 1));
    }

    /** The parser tells where a tag ends; this is the name at its start. */
    private Span tagBefore(int line, int column) {
        String chars = text.text();
        int start = Math.max(0, chars.lastIndexOf('<', offset(line, column) - 1));
        int end = start;
        while (end < chars.length() && !Character.isWhitespace(chars.charAt(end)) && chars.charAt(end) != '>') {
            end++;
        }
        return new Span(text, start, end);
    }

    private static UncalException failure(Span place, String message) {
        return UncalException.badInput(dev.uncal.lang.diagnostic.Diagnostic.at(place, message));
    }

    private static String describe(XMIException problem) {
        if (problem instanceof PackageNotFoundException e) {
            return e.uri() == null ? "this element is not in Ecore's namespace" : e.uri() + " is not Ecore's namespace";
        } else if (problem instanceof ClassNotFoundException e) {
            return "Ecore has no class " + e.getName() + " that can have instances";
        } else if (problem instanceof FeatureNotFoundException e) {
            return "Ecore has no feature " + e.getName() + " here";
        } else if (problem instanceof UnresolvedReferenceException e) {
            return "there is nothing at " + e.getReference();
        } else if (problem instanceof IllegalValueException e) {
            return e.getFeature().getName() + " cannot be "
                    + (e.getValue() instanceof EObject value
                            ? "an " + value.eClass().getName()
                            : "'" + e.getValue() + "'");
        }
        return "this is not valid Ecore";
    }

    private final class Handler extends SAXXMIHandler {
        private final Limits bounds;
        private int depth;

        Handler(Limits bounds) {
            super(EcoreFile.this, new XMIHelperImpl(EcoreFile.this), new HashMap<>());
            this.bounds = bounds;
        }

        Span tag() {
            return tagBefore(getLineNumber(), getColumnNumber());
        }

        @Override
        public void startElement(String namespace, String localName, String name, Attributes attributes)
                throws SAXException {
            Span place = tag();
            bounds.checkDepth(++depth, place);
            super.startElement(namespace, localName, name, attributes);
            places.putIfAbsent(objects.peekEObject(), place);
        }

        @Override
        public void endElement(String namespace, String localName, String name) {
            depth--;
            super.endElement(namespace, localName, name);
        }

        /** EMF would try to fetch a namespace that it does not know. */
        @Override
        protected @Nullable EPackage getPackageForURI(@Nullable String namespace) {
            if (!MetaPackage.ECORE_URI.equals(namespace)) {
                error(new PackageNotFoundException(namespace, name(), getLineNumber(), getColumnNumber()));
            }
            return EcorePackage.eINSTANCE;
        }

        @Override
        public void error(XMIException problem) {
            throw failure(tagBefore(problem.getLine(), problem.getColumn()), describe(problem));
        }
    }
}
