package stiff.solver.member;

import stiff.model.LoadDirection;
import stiff.model.Vector2;
import stiff.trace.Expr;

/** Resolves a force or an intensity across a member (towards local -y) and along it (local +x). */
final class LoadComponents {

    private final MemberData data;
    private final LoadDirection direction;
    private final boolean projected;
    private final Vector2 local;

    LoadComponents(MemberData data, LoadDirection direction, boolean projected) {
        this.data = data;
        this.direction = direction;
        this.projected = projected;
        this.local = direction.localTo(data.member());
    }

    boolean actsAcross() {
        return direction.actsAcross(data.member());
    }

    // A member that lies along a projected load has no projection to carry it.
    boolean actsAlong() {
        return direction.actsAlong(data.member()) && (actsAcross() || !projected);
    }

    Expr across(String symbol, Expr.Datum given) {
        if (!actsAlong()) {
            return Expr.datum(symbol, -Math.signum(local.y()) * given.given(), given.dimension());
        }
        Vector2 global = direction.on(data.member());
        return resolved(symbol, given, global.x() == 0 ? data.lambdaX() : data.lambdaY(), global.x() - global.y());
    }

    Expr along(String symbol, Expr.Datum given) {
        if (!actsAcross()) {
            return Expr.datum(symbol, Math.signum(local.x()) * given.given(), given.dimension());
        }
        Vector2 global = direction.on(data.member());
        return resolved(symbol, given, global.x() == 0 ? data.lambdaY() : data.lambdaX(), global.x() + global.y());
    }

    private Expr resolved(String symbol, Expr.Datum given, Expr cosine, double sign) {
        Expr perLength = given;
        if (projected) {
            Expr share = direction.on(data.member()).x() == 0 ? data.lambdaX() : data.lambdaY();
            perLength = given.times(new Expr.Call(Expr.Function.ABS, share));
        }
        return new Expr.Named(symbol, perLength.times(cosine).signed(sign), given.dimension());
    }
}
