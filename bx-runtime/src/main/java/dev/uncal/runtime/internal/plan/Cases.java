package dev.uncal.runtime.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A body, split by the tests of its own label that it starts with, so that a run picks the branch without a frame.
 *
 * @param bodies what runs for each label; the first label that fits decides
 */
public record Cases(List<LabelCode.Constant> labels, List<Code> bodies, Code otherwise) {
    static Cases of(Code body) {
        List<LabelCode.Constant> labels = new ArrayList<>();
        List<Code> bodies = new ArrayList<>();
        Code rest = body;
        while (rest instanceof Code.Branch branch && testsOwnLabel(branch.guard())) {
            addLabels(branch.guard(), labels);
            bodies.addAll(Collections.nCopies(labels.size() - bodies.size(), branch.then()));
            rest = branch.otherwise();
        }
        return new Cases(List.copyOf(labels), List.copyOf(bodies), rest);
    }

    private static boolean testsOwnLabel(Guard guard) {
        return guard instanceof Guard.Or or
                ? testsOwnLabel(or.left()) && testsOwnLabel(or.right())
                : guard instanceof Guard.Is is && is.operand() instanceof LabelCode.Bound bound && bound.hops() == 0;
    }

    private static void addLabels(Guard guard, List<LabelCode.Constant> labels) {
        if (guard instanceof Guard.Or or) {
            addLabels(or.left(), labels);
            addLabels(or.right(), labels);
        } else {
            labels.add(((Guard.Is) guard).constant());
        }
    }
}
