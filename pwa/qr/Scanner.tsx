/** Reads QR codes through the camera, or from photos where there is no camera to use. */

import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n/text.ts";
import { FileButton } from "../ui/FileButton.tsx";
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

  async function readPhoto(file: File) {
    const text = await import("./reading.ts").then((qr) => qr.readQrInPhoto(file)).catch(() => {});
    setTrouble(text ? undefined : "photo");
    if (text) onRead(text);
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
      <FileButton icon="photo" accept="image/*" onFile={readPhoto}>
        {t("Choose a photo")}
      </FileButton>
    </div>
  );
}

async function watch(video: HTMLVideoElement, closed: AbortSignal, onRead: (text: string) => void) {
  const { readQr } = await import("./reading.ts");
  const camera = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment" },
  });
  try {
    video.srcObject = camera;
    await video.play();
    let last: string | undefined;
    while (!closed.aborted) {
      const text = readQr(video, { width: video.videoWidth, height: video.videoHeight }, 640);
      if (text && text !== last) onRead(text);
      last = text ?? last;
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS_MS));
    }
  } finally {
    for (const track of camera.getTracks()) track.stop();
  }
}
