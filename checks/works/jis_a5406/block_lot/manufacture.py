"""Sections 1 and 2: scope, aggregate, cement and curing."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, any_of, choose, judgement, not_applicable, require, total
from ....subjects.block_lot import BlockLot
from ..._grading import within_bands

rules = Rulebook("jis-a5406", BlockLot)
_VOLUMES = range(1, 11)


@rules.scope("art1", ".")
def is_hollow(lot: BlockLot, item: Provision) -> Cond:
    return ~lot.solid.shown()


@rules.check("art2.2")
def aggregate_size(lot: BlockLot, item: Provision) -> Outcomes:
    passes = lot.grading.sieve_10 >= item.ref("table1").figure("sieve_10.min")
    yield require(passes, about=("骨材の最大寸法", "Largest size of the aggregate"))
    yield judgement(
        about=("骨材が不燃で、大小の粒がほどよく混じる", "The aggregate is non-combustible and well graded")
    )


@rules.check("art2.2", advisory=True)
def recommended_grading(lot: BlockLot, item: Provision) -> Outcomes:
    return within_bands(lot.grading, item.ref("table1"))


@rules.check("art2.3")
def chemistry(lot: BlockLot, item: Provision) -> Outcomes:
    is_excused = (lot.so3_test_omitted & lot.aggregate.is_("river")).shown()
    yield require(lot.so3 <= item.figure("so3"), ~is_excused, about=("無水硫酸", "Sulphate"))
    is_burnt = lot.ignition_loss <= item.figure("ignition_loss")
    yield require(is_burnt, lot.aggregate.is_("cinder"), about=("強熱減量", "Ignition loss"))


@rules.check("art2.4")
def cement_content(lot: BlockLot, item: Provision) -> Outcomes:
    if not lot.blocks_per_bag.is_given:
        return lot.cement_content >= item.figure("cement")
    content = (item.figure("bag") / (lot.blocks_per_bag * lot.net_volume)).named("C", "kg/m3", item)
    is_rich, table = content >= item.figure("cement"), item.ref("table2")
    meets_table = any_of(
        lot.net_volume.equals(table.figure(f"volume{n}")) & (lot.blocks_per_bag <= table.figure(f"blocks{n}"))
        for n in _VOLUMES
    )
    if is_rich.holds is False and meets_table.holds:
        return judgement(show=[is_rich], readings=[item.reading("rounded-up")])
    return is_rich


@rules.check("art2.4", about=("1袋あたりの個数", "Blocks per bag"), advisory=True)
def blocks_per_bag(lot: BlockLot, item: Provision) -> Outcomes:
    table = item.ref("table2")
    for n in _VOLUMES:
        if lot.blocks_per_bag.is_given and lot.net_volume.equals(table.figure(f"volume{n}")).holds:
            yield lot.blocks_per_bag <= table.figure(f"blocks{n}")


@rules.exemption("art2.6")
def is_specially_cured(lot: BlockLot, item: Provision) -> Cond:
    """The limits on steam at normal pressure stay, whatever curing follows it."""
    return lot.special_curing.shown() & ~lot.steam_cured


@rules.check("art2.6")
def curing(lot: BlockLot, item: Provision) -> Outcomes:
    if (is_special := lot.special_curing.shown()).holds:
        yield not_applicable(show=[is_special])
        return
    yield require(lot.initial_curing >= item.figure("initial"), about=("初期養生", "First curing"))
    moist = lot.total_curing
    if lot.curing_log.is_given:
        counted = (choose(p.temperature > item.figure("cold"), p.temperature, 0) * p.duration for p in lot.curing_log)
        moist = total(counted, "degC.h").named("M", "degC.h", item)
    yield require(moist >= item.figure("total"), about=("通算の多湿養生", "Moist curing in all"))
    yield require(lot.storage >= item.figure("storage"), about=("出荷までの保存", "Storage before shipping"))


@rules.check("art2.6")
def steam_curing(lot: BlockLot, item: Provision) -> Outcomes:
    yield require(lot.steam_rise <= item.figure("rise"), lot.steam_cured, about=("昇温速度", "Rate of heating"))
    yield require(lot.steam_peak <= item.figure("peak"), lot.steam_cured, about=("最高温度", "Peak temperature"))
    yield judgement(lot.steam_cured, about=("蒸気養生で温度を急に変えない", "No sudden change of temperature in steam"))
