import { unpackNumbers } from "@tbnf/runtime";

// The runtime asks the host about these two classes, but few languages can tell them. They are those of Unicode 17.0,
// as the lengths of the runs of code points that are out and in by turns.

export function isWordPoint(point: number): boolean {
  if (point >= 128) return isInRuns(wordRuns(), point);
  return (point >= 48 && point <= 57) || ((point | 32) >= 97 && (point | 32) <= 122) || point === 95;
}

export function isInvisiblePoint(point: number): boolean {
  return point < 128 ? point <= 32 || point === 127 : isInRuns(invisibleRuns(), point);
}

function isInRuns(runs: readonly number[], point: number): boolean {
  let end = 0;
  for (let run = 0; run < runs.length; run++) {
    end += runs[run] ?? 0;
    if (point < end) return run % 2 === 1;
  }
  return false;
}

function wordRuns(): number[] {
  return unpackNumbers(
    "8^gdwa^^w7^^d_^^`_^`^t^|^2kaikbd^^^)ab^__a^^c^^`^^^q^;_^3ae.b^.^_^c1^/_xaa5^3^rga_^+`^^l_dl_^m^^{zA_h^k3^f_a^b",
    "sa^f^`^tvdhbu^dm2^B^>^`^o^dgag^mae___s^d^^`a`^m^j_^`ai_c_^eca__s^d^_^_^_|a^^dg_`mf^`^s^d^_^b`^o^l_agf^he___s^d",
    "^_^b`^{_^`ag^dh^^c``^a`_^^^_`_```is^rjoe^`^t^m`^w`^___aged^^ae^`^t^g^b`^{`^_ag^_nf^`^1^_^m^b`^gap^cbo`u^f^^_d|",
    "gn8^^_idfg/^_^^^b^u^^^g^_f^_b^^fg_a(^^|qie^,^xb;`3^qhccaa`^`_d`aji^^gc.^^^b^_3^^5g^a_d^^^a_1^^a_)^^a_d^^^a_l^A",
    "^^a_+_kq`mm>__c`4p_n^wb3_`hdojpkokj^`l<^+^^a^`gcgsgcA_db_*^^^b._g|/^0^_bh4^awch-^tf=^3^gcgj^E_7^ne`g1^{j@^w,^y",
    "g`9^_hb3^_`1^a^c^_`^b(c(_>e_c_.^_c_e^^^^^^^|_=^^d^^``^d`a_cajb`^d;`__cbhcj-`^a^_g^^`bc^^^^^^a^h_abba^^B^>sD^6_",
    "s>p{4+^-dca`_f^_.^^^b^_@^d^mtfd^d^d^d^d^d^d^d8_^=k`vfdb_ba>_c`^B_^ab3^^F_`ag(^8^m(^g{e^l(^g/^l(g(6c(_5<r+_6^_5",
    "e`yq7^m|_8_/^f_/`_:_qn^`^a^tjcg<^k:^yguc`^^_^.^gtvzd7^yhcb^v^1^t`^eagct`^`:^^^`__b_^^^u`_hd`ic_c_cfd^d^3^^kc;`",
    "jgc,Egita9^,0e6h_2`.^dibb^^g^j^b^^^_^_^4`)^3ho(__>^0^i<`b^/apgdwcwhA_`c_c_c_`+^i^w^p^_^l_k*^C`i5^iA^n_<dz`9^mx",
    "a,^f{b.^g{_,^ae^b2^Fa_gc,^a,^a0^e<^ih^l^d^_^h^l^d^_`<^i?ffsgeuc^2^^f-_c_^^4^^_`^_t_|_.^ef8^p^_b)^awcw.^@^aq_7^",
    "la^`^zgft|^(^(^e^ycbm>^gs_xbwtd8_1_?^;^j;^d2^igc.^ftBc|^2^c_mc@^0^eshaxo6^yqti=^w{^__^j5^(^vdgf,^lga^_^e+^`^i8",
    "^kahh^^aqho^vp_G^d^^^a^l^gd7^nghe___s^d^_^b`^o^ib{g^^_^^.^^^v^^^4^=^oabgb`{8^q_^^eg.b7^1^a,^8^q^hg.^3^j^dgcqyx",
    "riadAb4^<`;_ie_^_e^_^ul^^^kg._e_/^m^^^y^g0^d^r^h6^p^o1_/c)^lgcf^-^n^lzb{8`d^_^.^r^fgcc^_^(^k^dgc4^ag>dpl^^j^*^",
    "yg>_^lr3^By.`7`n,c4:_)`l8)^ncvCD`b/oA=c{og.>^And|^gc7_^gc{o8^maig^d^rbp8j5^`g.c?_fv_v4^3_b^*_j(__^^kbf>.d1^(^)",
    "`;`E7ea^d^_^+fl^z`_^kae4i,0_3`bj`fdg>*ag.6^qiq4`v/a=_^/_^__^___a^i^^^d^)_^a_e^d^y^a^b^^`d^<g_v^v^|^v^|^v^|^v^|",
    "^v^e_:^(@^|cc-eF^:a5^gd_ga^)g{o4^ag>kyag>c{_h-c|^`^_^d_bf_(dd^a^_^l^-c_f8^,_d^ag?uC^^`^a4_5^^l*ca^x^_^^_^^g^a^",
    "^^^c^a^^^^^^`^_^^_^^^^^^^^^^_^^_a^d^a^a^^^g^nb`^b^n,oj+?_g.(^(?1^(^F0a_6<b_91dl6p*5_Fm*7^3Bab21e",
  );
}

function invisibleRuns(): number[] {
  return unpackNumbers(
    "])^F_*^i^2s_cad^^^q^5i^.^_:^_`^?^exacns^(c^8^_C^_-`kC^_9^_l^y_^^hb(^d3_^)b^e___s^d^^`a_f___ae^a_^b_v_`^ca__s^d",
    "^_^_^__^^ba__``^da^^dng`^f^`^s^d^_^b_g^`^`_^la_idd^`^e___s^d^_^b_f___`d`a_^b_og_^c``^a`_^^^_`_```iab``^a_^c^kr",
    "bj^`^t^m_f^`^ad_^`^__a_gds^`^t^g^b_f^`^ad_b`^a_g^`ij^`^;^^`^cam_w^`^o`u^f^^_d`^ac^^^ecg_`iB^az-^_^^^b^u^^^t_b^",
    "^^d^g_a(^0_^,^a/^^,^^l^j-^.c^^b^_Ah^a_d^^^a_1^^a_)^^a_d^^^a_l^A^^a_+__(^`wc>__c_(q^y`A_dsfufqij^`^_iF__gcgck^h",
    "cA_d3^b._g|^iaia^`2^_bh4^awch`F^_)_^z_hcgck_6^_iq5_^.beD^`l`F^b3^_he3^b>m_c_.^_c_e^^^^^^^|_=^^l^k_c^p_`^fnue7^",
    "n__x^j`*^k)^l4aaBqshr<@^_Fhb5^^^b^_@^d_kufd^d^d^d^d^d^d^d^F`*^w^A_i>cwm^G^^>__/`b3^^F_^>_f8^^5;y`?^fDgq@beEcqD",
    "^`gc@^e._eic<`h{`6_^ha)^^?^fk_g_/`uygc_c_cfd^d^D^aF`_gc,Egita9^,0e6h_2`.^dibbw^b^^^_^_^2q(^2^c;^^p^aab^/aaFb`c",
    "_c_c_``d^dj__i^w^p^_^l_k*^C`b`a5^`@_^j`^7^6^*az`9^lya,^f{b3^b{^-^ak2^Fa_gc,^a,^a0^e<^hi^l^d^_^h^l^d^_`<^i?ffsg",
    "euc^2^^f-_c_^^4^^_`^_t^0_ef8^p^_b)^`xbx.^@^aq_:^^_be^`^z_`agdfd(_(^/^aif>^`z_xbwdaid8_1_?^;^j;^d6^egc.^`ze_8c|",
    "^2^^`__mcef)^6^e2^sw.^yqtf6_a,^fF^^bjvdgc=^^oe/^f(`^qho^7^F^d^^^a^l^hcC^bgca^e___s^d^_^b^g___`_^c^bd_d`bhg^^_^",
    "^.^^g^^_^^a^g^_e_zD_^b{0_eg.b>^_.^*^-_hgcjpB^cgcqyx_latAbD^,`;_ie_^_e^_^{^__ifg._e_6^_hx0_e;_j1_dg>_e@_*^kgcf^",
    "5^^kgz`(^_s^k1_d^_^4^`^^_^fegcc^_^-^^_^cdgc4^ag>dvdn^1^`z=_^l:^jCy.`7`^bh,c4:_+`j8)^msgCD`b/oA=cB^.>^And|^ga9_",
    "^gc{_cg._gg^d^rbp8jB^.cC_bv_v4^3_aA^dn(_bhdf>.d1^(^)`;`E7ea^d^_^+fl^z`_^kae4i,0_3`bj`fdg_a(C`Ed`<jctlnl6^_tf<`",
    "D^>dg/^_2_e8`r._B`qiqi?_fv/a=_^/_^__^___a^i^^^d^)_^a_e^d^y^a^b^^`d^<g_,f_Frlb^l8*^|cc=cd^n_d^_^bbF^)^^8`5^`k_g",
    "a_(g|nB^b^8k2^>c3^a^(c|^se_(dd^a^_^l^-c_m1^4_aga_9u,_4_E^*ca^x^_^^_^^g^a^^^^c^a^^^^^^`^_^^_^^^^^^^^^^_^^_a^d^a",
    "^a^^^g^nb`^b^n<^_6e4^a,`il_l^l^-^g6b@^zj4^afd_kcBaA{`n`j`Bccia^lia@^egc0^e{_ia_kf/^@gek_j`h`A^^^am_iagd;a^/`-(",
    "^(?1^(^F0a_6<b_91dl6p*5_Fm*7^3Bab21e.,;r8d88Gb",
  );
}
