package dev.uncal.matching;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.util.BitSet;
import java.util.ServiceLoader;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The engine behind {@link Matcher}, {@link ModelSpace} and {@link GraphModel}, which find it through {@link
 * ServiceLoader}. It works on the numbers of elements. Applications use those three classes, and neither call nor
 * implement this one: it may gain methods in any release.
 */
public interface MatchingProvider {
    /** A searcher with no plans yet. */
    Searcher newSearcher(Host host);

    /** A model that has only its root. */
    MutableHost newModel();

    /** The host that {@link GraphModel} describes. */
    IndexedGraph index(Graph graph, Limits limits);

    /** Searches one host. An argument is an element, or {@link Host#NONE} for one that is to be found. */
    interface Searcher {
        /** The host that it searches. */
        Host host();

        /** Each distinct match once, found as the stream is read. */
        Stream<int[]> stream(Pattern pattern, int[] arguments);

        /** All matches, in the order of their elements' numbers, which no plan affects. */
        java.util.List<int[]> all(Pattern pattern, int[] arguments);

        /** Some match, or null. Scans go on where the last call left them. */
        int @Nullable [] any(Pattern pattern, int[] arguments);

        /** The number of distinct matches. */
        long count(Pattern pattern, int[] arguments);

        /** The cost of the plans, when the parameters at these positions are given. */
        double cost(Pattern pattern, BitSet given);

        /** Runs the whole search, and shows each plan that it used. */
        String explain(Pattern pattern, int[] arguments);
    }

    /** The changes that {@link ModelSpace} describes. A null name stands for a generated one. */
    interface MutableHost extends Host {
        /** The container of the entities at the top. It is in no cursor. */
        int ROOT = 0;

        /** The new entity. */
        int addEntity(int container, @Nullable String name);

        /** The new relation. */
        int addRelation(@Nullable String name, int source, int target);

        /** See {@link ModelSpace#delete}. */
        void delete(int element);

        /** See {@link ModelSpace#setValue}. */
        void setValue(int entity, String value);

        /** See {@link ModelSpace#move}. */
        void move(int entity, int container);

        /** See {@link ModelSpace#addType}. */
        void addType(int instance, int type);

        /** See {@link ModelSpace#addSupertype}. */
        void addSupertype(int subtype, int supertype);

        /** Adds nested scopes, from the outermost down, as far as they are new. */
        void addScopes(List<String> labels);

        /** See {@link ModelSpace#moveToScope}. */
        void moveToScope(int element, String label);

        /** Applies all of the effects or none, and gives the match with the elements that they created. */
        Match apply(List<Effect> effects, Match match);

        /** Gives the work's result, or undoes its changes if it throws. Transactions nest. */
        int atomically(IntSupplier work);
    }

    /** A graph as a host. */
    interface IndexedGraph extends Host {
        /** The graph's node for an entity, or its edge for a relation; {@link #NONE} for a type. */
        int original(int element);
    }
}
