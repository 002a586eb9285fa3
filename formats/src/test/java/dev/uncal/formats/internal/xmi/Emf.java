package dev.uncal.formats.internal.xmi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.model.SettingDecoder;
import dev.uncal.formats.internal.xmi.model.Values;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.TreeMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.jspecify.annotations.Nullable;

/** EMF as the other reader: both list each object's values under its position, and the lists must be equal. */
final class Emf {
    private static final URI HOME = URI.createURI("test:/models/shop.xmi");

    private final EPackage metamodel;

    Emf(EPackage metamodel) {
        this.metamodel = metamodel;
    }

    static Emf forShops() {
        return new Emf((EPackage)
                load(new ResourceSetImpl(), Shops.ECORE, false).getContents().get(0));
    }

    void assertReadsAlike(StoredGraph file) {
        TreeMap<String, List<String>> own = listing((XmiDocument) file);
        // Unless it defers references, EMF drops a one-to-one link from an object to itself, even in files that it
        // wrote.
        boolean hasLoop =
                own.keySet().stream().anyMatch(object -> List.of(object).equals(own.get(object + " partner")));
        assertThat(own).as(file.text().text()).isEqualTo(listing(file.bytes(), hasLoop));
    }

    private static Resource load(ResourceSet resources, byte[] bytes, boolean defers) {
        Resource resource = new XMIResourceFactoryImpl().createResource(HOME);
        resources.getResources().add(resource);
        try {
            resource.load(
                    new ByteArrayInputStream(bytes),
                    java.util.Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, defers));
        } catch (IOException e) {
            throw new UncheckedIOException(new String(bytes, StandardCharsets.UTF_8), e);
        }
        return resource;
    }

    private TreeMap<String, List<String>> listing(byte[] bytes, boolean defers) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
        TreeMap<String, List<String>> listing = new TreeMap<>();
        EcoreUtil.<EObject>getAllProperContents(load(resources, bytes, defers), false)
                .forEachRemaining(object -> {
                    listing.put(position(object), List.of(object.eClass().getName()));
                    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                        if (object.eIsSet(feature) && object.eGet(feature, false) != null) {
                            List<Object> values = feature.isMany()
                                    ? List.ofAll(((InternalEList<?>) object.eGet(feature, false)).basicList())
                                    : List.of(object.eGet(feature, false));
                            List<String> texts = values.map(value -> describe(feature, value));
                            boolean isPaired =
                                    feature instanceof EReference reference && reference.getEOpposite() != null;
                            listing.put(position(object) + " " + feature.getName(), isPaired ? texts.sorted() : texts);
                        }
                    }
                });
        return listing;
    }

    private static String describe(EStructuralFeature feature, @Nullable Object value) {
        if (value == null) {
            return "null";
        } else if (feature instanceof EAttribute attribute) {
            return EcoreUtil.convertToString(attribute.getEAttributeType(), value);
        }
        InternalEObject object = (InternalEObject) value;
        if (object.eIsProxy() && object.eProxyURI().trimFragment().equals(HOME) && feature.eResource() != null) {
            return "unresolved " + object.eProxyURI();
        }
        return object.eIsProxy() ? object.eProxyURI().deresolve(HOME).toString() : position(object);
    }

    private static String position(EObject object) {
        EObject container = object.eContainer();
        if (container == null) {
            return "/" + object.eResource().getContents().indexOf(object);
        }
        EReference feature = object.eContainmentFeature();
        int index = container.eGet(feature) instanceof java.util.List<?> list ? list.indexOf(object) : 0;
        return position(container) + "/" + feature.getName() + index;
    }

    private static TreeMap<String, List<String>> listing(XmiDocument file) {
        FileObjects objects = file.objects();
        Delta graph = new Delta(file.graph(), List.empty());
        SettingDecoder decoder = new SettingDecoder(graph, objects.metamodel());
        TreeMap<String, List<String>> listing = new TreeMap<>();
        for (int object = 1; object <= objects.count(); object++) {
            String position = position(objects, object);
            listing.put(position, List.of(objects.type(object).name()));
            for (int edge : graph.edgesOf(FileObjects.body(object))) {
                Setting setting = decoder.setting(FileObjects.body(object), objects.type(object), edge);
                Feature feature = setting.feature();
                String text = describe(objects, setting);
                boolean isNil = setting.held().equals(new FeatureValue.Data(Label.NULL));
                if (feature.isMany() || !(isNil || feature.defaultValue().contains(text))) {
                    listing.merge(
                            position + " " + feature.name(),
                            List.of(text),
                            (known, added) -> feature.opposite().isDefined()
                                    ? known.appendAll(added).sorted()
                                    : known.appendAll(added));
                }
            }
        }
        return listing;
    }

    private static String describe(FileObjects objects, Setting setting) {
        if (setting.held() instanceof FeatureValue.Data data) {
            String text = Values.spell(data.value());
            return setting.feature().type().name().equals("Double")
                    ? Double.valueOf(text).toString()
                    : text;
        }
        return setting.held() instanceof FeatureValue.Proxy proxy
                ? proxy.href()
                : position(objects, FileObjects.objectOf(setting.target()));
    }

    private static String position(FileObjects objects, int object) {
        int parent = objects.parent(object);
        if (parent == ObjectTree.TOP) {
            return "/" + objects.children(parent, null).indexOf(object);
        }
        String feature = objects.xml().name(objects.element(object)).local();
        return position(objects, parent) + "/" + feature
                + objects.children(parent, feature).indexOf(object);
    }
}
