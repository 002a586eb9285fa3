package dev.uncal.casestudies.internal.speed;

import java.io.File;
import org.eclipse.epsilon.emc.emf.EmfModel;
import org.eclipse.epsilon.etl.EtlModule;

/** Class2RDB in Epsilon ETL, as a process of its own: {@code EtlPeer SOURCE TARGET}. */
public final class EtlPeer {
    private EtlPeer() {}

    public static void main(String[] arguments) throws Exception {
        EtlModule module = new EtlModule();
        if (!module.parse(new File("speed/class2rdb.etl").getAbsoluteFile())) {
            throw new IllegalStateException(module.getParseProblems().toString());
        }
        module.getContext().getModelRepository().addModel(model("In", "classes.ecore", arguments[0], true));
        module.getContext().getModelRepository().addModel(model("Out", "tables.ecore", arguments[1], false));
        module.execute();
        module.getContext().getModelRepository().dispose();
    }

    private static EmfModel model(String name, String metamodel, String file, boolean isSource) throws Exception {
        EmfModel model = new EmfModel();
        model.setName(name);
        model.setMetamodelFile(new File("class2rdb-xmi", metamodel).getAbsolutePath());
        model.setModelFile(new File(file).getAbsolutePath());
        model.setReadOnLoad(isSource);
        model.setStoredOnDisposal(!isSource);
        model.load();
        return model;
    }
}
