/** Reads a QR code through the camera, or from a photo where there is no camera to use. */

import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n/text.ts";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";

const BETWEEN_LOOKS_MS = 200;

export function Scanner({ onRead }: { onRead: (text: string) => void }) {
  const video = useRef<HTMLVideoElement>(null);
  const [trouble, setTrouble] = useState<"camera" | "photo">();
  const [cameraOn, setCameraOn] = useState(false);

  useEffect(() => {
    const closed = new AbortController();
    watch(video.current as HTMLVideoElement, closed.signal, onRead).catch(() =>
      setTrouble((shown) => shown ?? "camera"),
    );
    return () => closed.abort();
  }, []);

  useEffect(() => {
    if (cameraOn) video.current?.scrollIntoView({ block: "center" });
  }, [cameraOn]);

  async function readPhoto(file: File | undefined) {
    if (!file) return;
    const text = await import("./qr.ts").then((qr) => qr.readQrInPhoto(file)).catch(() => {});
    if (text) onRead(text);
    else setTrouble("photo");
  }

  return (
    <div class="stack">
      <video
        class="viewfinder"
        ref={video}
        hidden={!cameraOn}
        onPlaying={() => setCameraOn(true)}
        muted
        playsInline
      />
      {trouble && (
        <Notice tone="caution">
          {trouble === "camera"
            ? t("The camera cannot be used. Choose a photo of the QR code instead.")
            : t("No QR code was found in that photo. Try a sharper one.")}
        </Notice>
      )}
      <label class="button">
        <Icon name="photo" />
        {t("Choose a photo")}
        <input
          class="unseen"
          type="file"
          accept="image/*"
          onChange={(event) => readPhoto(event.currentTarget.files?.[0])}
        />
      </label>
    </div>
  );
}

async function watch(video: HTMLVideoElement, closed: AbortSignal, onRead: (text: string) => void) {
  const { readQr } = await import("./qr.ts");
  const camera = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment" },
  });
  try {
    video.srcObject = camera;
    await video.play();
    while (!closed.aborted) {
      const text = readQr(video, { width: video.videoWidth, height: video.videoHeight }, 640);
      if (text) return onRead(text);
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS_MS));
    }
  } finally {
    for (const track of camera.getTracks()) track.stop();
  }
}
