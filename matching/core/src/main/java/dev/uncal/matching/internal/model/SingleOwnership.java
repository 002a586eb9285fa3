package dev.uncal.matching.internal.model;

import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;

/** Gives each member at most one owner, and each owner a ring of its members in order. Every change takes constant time. */
final class SingleOwnership {
    private final IntPages owners = new IntPages();
    private final IntPages nexts = new IntPages();
    private final IntPages previous = new IntPages();
    private final IntPages heads = new IntPages();

    /** Each owner's number of members, less one. */
    private final IntPages counts = new IntPages();

    int owner(int member) {
        return owners.get(member);
    }

    int count(int owner) {
        return counts.get(owner) + 1;
    }

    int first(int owner) {
        return heads.get(owner);
    }

    /** The member after this one, which is the first after the last. */
    int next(int member) {
        return nexts.get(member);
    }

    /** The member after this one, or none after the last. */
    int successor(int member) {
        int next = nexts.get(member);
        return next == heads.get(owner(member)) ? Host.NONE : next;
    }

    /** Starts at {@code from} if that is one of them. */
    Cursor members(int owner, int from) {
        int first = from >= 0 && owner(from) == owner ? from : heads.get(owner);
        return first == Host.NONE
                ? Cursor.EMPTY
                : new Cursor() {
                    private int at = first;

                    @Override
                    public int next() {
                        int found = at;
                        if (found != Host.NONE) {
                            int next = nexts.get(found);
                            at = next == first ? Host.NONE : next;
                        }
                        return found;
                    }
                };
    }

    /** Gives a member another owner, or none, and returns what puts it back in its old place. */
    Runnable move(int member, int owner) {
        int before = owner(member);
        int successor = before == Host.NONE ? Host.NONE : successor(member);
        place(member, owner, Host.NONE);
        return () -> place(member, before, successor);
    }

    /** Puts a member before another, or last. */
    void place(int member, int owner, int successor) {
        remove(member);
        if (owner == Host.NONE) {
            return;
        }
        int head = heads.get(owner);
        int next = successor != Host.NONE ? successor : head != Host.NONE ? head : member;
        int last = next == member ? member : previous.get(next);
        join(last, member);
        join(member, next);
        if (head == successor) {
            heads.set(owner, member);
        }
        owners.set(member, owner);
        counts.set(owner, counts.get(owner) + 1);
    }

    private void remove(int member) {
        int owner = owner(member);
        if (owner != Host.NONE) {
            int next = nexts.get(member);
            join(previous.get(member), next);
            if (heads.get(owner) == member) {
                heads.set(owner, next == member ? Host.NONE : next);
            }
            counts.set(owner, counts.get(owner) - 1);
            owners.set(member, Host.NONE);
            nexts.set(member, Host.NONE);
            previous.set(member, Host.NONE);
        }
    }

    private void join(int first, int second) {
        nexts.set(first, second);
        previous.set(second, first);
    }
}
