// Written by cocopix/vite from the art folder. Changes made here are lost.

// prettier-ignore
declare module "virtual:cocopix" {
  import type { AssetBundle } from "cocopix";

  /** The folders of art, for `loadAssets`. */
  export const bundles: {
    readonly "icons": AssetBundle;
  };

  /** Returns the name that it is given, which the compiler checks against the art. */
  export function frame(name: FrameName): FrameName;

  /** The name of a picture in any bundle. */
  export type FrameName =
    | "coin_01.png"
    | "coin_02.png"
    | "coin_03.png"
    | "coin_04.png"
    | "coin_05.png"
    | "coin_06.png"
    | "coin_07.png"
    | "coin_08.png"
    | "hat_beanie.png"
    | "hat_bow.png"
    | "hat_bowler.png"
    | "hat_builder.png"
    | "hat_cap.png"
    | "hat_chef.png"
    | "hat_cowboy.png"
    | "hat_crown.png"
    | "hat_fez.png"
    | "hat_halo.png"
    | "hat_party.png"
    | "hat_propeller.png"
    | "hat_toadstool.png"
    | "hat_top.png"
    | "hat_viking.png"
    | "hat_wizard.png"
    | "icon_01.png"
    | "icon_02.png"
    | "icon_03.png"
    | "icon_04.png"
    | "icon_05.png"
    | "icon_06.png"
    | "icon_07.png"
    | "icon_08.png"
    | "icon_09.png"
    | "icon_10.png"
    | "icon_11.png"
    | "icon_12.png";
}
